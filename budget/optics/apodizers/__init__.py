"""Apodizers that are optimised for a design: the most throughput at a given floor."""
