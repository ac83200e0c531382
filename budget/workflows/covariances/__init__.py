"""Importing, modelling and adding up covariances."""
