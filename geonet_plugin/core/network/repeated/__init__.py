"""Repeated levelling."""
