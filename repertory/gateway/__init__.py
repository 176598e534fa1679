"""A live OAI-PMH 2.0 provider for one published site."""

from repertory.gateway.app import Gateway

__all__ = ["Gateway"]
