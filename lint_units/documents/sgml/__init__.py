"""HTML and XML, which share one notion of what an element means."""
