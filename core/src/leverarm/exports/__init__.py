"""The forces that analysis programs export, and the signs that some are missing."""
