"""TeX: maths inside any format, and LaTeX documents."""
