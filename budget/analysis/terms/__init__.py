"""One class for each kind of term, all behind the interface `Leaf`."""
