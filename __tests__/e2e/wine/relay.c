/* Stands in for any Windows program. It sends its folder, some variables and its arguments to the test, which listens
   on the port in RELAY_PORT, and takes the answer for its own: one byte of exit code, standard output, a null
   character, and standard error. */
#include <winsock2.h>
#include <windows.h>
#include <stdlib.h>
#include <string.h>

static SOCKET test;

static void send_text(const wchar_t *text) {
  static char bytes[1 << 17];
  send(test, bytes, WideCharToMultiByte(CP_UTF8, 0, text ? text : L"", -1, bytes, sizeof bytes, NULL, NULL), 0);
}

int wmain(int count, wchar_t **arguments) {
  WSADATA unused;
  struct sockaddr_in address = {.sin_family = AF_INET};
  const char *port = getenv("RELAY_PORT");
  if (!port || WSAStartup(MAKEWORD(2, 2), &unused)) return 100;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  address.sin_port = htons(atoi(port));
  test = socket(AF_INET, SOCK_STREAM, 0);
  if (connect(test, (struct sockaddr *)&address, sizeof address)) return 101;

  wchar_t path[4096];
  GetModuleFileNameW(NULL, path, ARRAYSIZE(path));
  send_text(path);
  GetCurrentDirectoryW(ARRAYSIZE(path), path);
  send_text(path);
  send_text(_wgetenv(L"INCLUDE"));
  for (int i = 1; i < count; i++) send_text(arguments[i]);
  shutdown(test, SD_SEND);

  char code, output[4096];
  if (recv(test, &code, 1, 0) != 1) return 102;
  DWORD written, stream = STD_OUTPUT_HANDLE;
  for (int size; (size = recv(test, output, sizeof output, 0)) > 0;) {
    const char *end = memchr(output, 0, size), *rest = end ? end + 1 : output;
    if (end) {
      WriteFile(GetStdHandle(stream), output, end - output, &written, NULL);
      stream = STD_ERROR_HANDLE;
    }
    WriteFile(GetStdHandle(stream), rest, output + size - rest, &written, NULL);
  }
  return code;
}
