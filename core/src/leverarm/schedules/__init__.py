"""What a schedule's columns mean: members and forces as arrays, with no Python object for each row."""
