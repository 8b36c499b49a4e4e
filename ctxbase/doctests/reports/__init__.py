"""Verdicts for people (text) and for programs (JSON, JUnit XML)."""
