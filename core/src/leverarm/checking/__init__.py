"""Running a code's checks on a member, or on many rows at once, and deciding the verdict."""
