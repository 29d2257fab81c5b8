"""Only so that results which were pickled under this name still load."""
