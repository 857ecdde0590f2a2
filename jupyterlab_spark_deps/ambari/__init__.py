"""Passes single calls to Ambari, which browsers cannot contact."""

from .handlers import ROUTES

__all__ = ["ROUTES"]
