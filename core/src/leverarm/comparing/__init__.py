"""One member under several codes."""
