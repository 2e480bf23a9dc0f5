// libc++ sends each character of cin and cout through a locale's converter. These go straight to the
// buffers of stdin and stdout, so cin still mixes with scanf, and cout with printf.
#include <iostream>
#include <stdio.h>
#include <stdio_ext.h>

namespace {

class Input : public std::streambuf {
  int last = EOF;

  int underflow() override {
    size_t available;
    const char *next = __freadptr(stdin, &available);
    return next ? static_cast<unsigned char>(*next) : ungetc(getc_unlocked(stdin), stdin);
  }
  int uflow() override { return last = getc_unlocked(stdin); }
  int pbackfail(int character) override { return ungetc(character == EOF ? last : character, stdin); }
  std::streamsize xsgetn(char *text, std::streamsize length) override { return fread(text, 1, length, stdin); }
};

// It ignores a flush: nothing reads the output until the program has ended.
class Output : public std::streambuf {
  int overflow(int character) override { return character == EOF ? 0 : putc_unlocked(character, stdout); }
  std::streamsize xsputn(const char *text, std::streamsize length) override {
    return fwrite(text, 1, length, stdout);
  }
};

__attribute__((constructor(102))) void replace_buffers() {
  std::cin.rdbuf(new Input);
  std::cout.rdbuf(new Output);
}

} // namespace
