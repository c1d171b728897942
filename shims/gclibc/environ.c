// Shows the core where `environ` is, by wasi-libc's name for it and by Emscripten's. The references are weak, and so
// null in a program that does not use the environment: any other kind would link libc's code that reads it.

__attribute__((weak)) extern char **__wasilibc_environ, **__environ;

char ***const __ecru_environs[] = {&__wasilibc_environ, &__environ};
