"""Drawing: colours, type, smooth shapes and icons. Nothing here takes input."""
