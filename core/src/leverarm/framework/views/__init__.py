"""A member and its forces, as checks see them."""
