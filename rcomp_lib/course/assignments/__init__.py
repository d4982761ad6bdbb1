"""Setting an assignment: each student's numbers, notebook and sheet, and the private key."""
