"""From bytes to typed nodes: decode, tokenize, preprocess, mark keywords, parse."""
