// Tells the linker which imports are meant, so that any other undefined symbol is an error.
// The host supplies the body; see abi.c.
mergeInto(LibraryManager.library, { now() {} });
