"""What a plugin can add besides codes and checks."""
