"""Many members with their force rows, put together from a job or a schedule, and an export."""
