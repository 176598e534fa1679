"""The RFID reference."""
