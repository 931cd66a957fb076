"""Small pieces that several parts are built from."""
