// The parser knows CLASS and METHOD without this header.
