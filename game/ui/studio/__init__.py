"""The instructor's studio: its home screen and its editors. `tools` lists what it offers."""
