"""What runs the course: exercises, the student's folder, the website, assignments and marking."""
