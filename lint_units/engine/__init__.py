"""Loads rules and settings, runs the checkers over documents, and applies their fixes."""
