"""Checker functions, which rule files name as `module.function`."""
