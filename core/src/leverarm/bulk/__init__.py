"""Running the checks on a frame or on a building."""
