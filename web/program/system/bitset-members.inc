  // GCC's searches for a set bit.
  size_t _Find_first() const { return _Find_next(size_t(-1)); }
  size_t _Find_next(size_t __previous) const {
    const size_t __width = sizeof(size_t) * __CHAR_BIT__;
    const size_t* __words = reinterpret_cast<const size_t*>(this);
    for (size_t __at = __previous + 1; __at < _Size; __at += __width - __at % __width)
      if (size_t __rest = __words[__at / __width] >> __at % __width)
        return __at + __builtin_ctzl(__rest);
    return _Size;
  }
