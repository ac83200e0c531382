"""The Budget sheet: one case's tree, with live allocations, roll-ups and margins."""
