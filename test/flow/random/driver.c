/* Runs each program of a batch under each seed, in a process of its own, and prints one line for each run. */
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#include <libcob.h>
#include "programs.h"

enum { SEEDS = 6, STEPS = 40, PATIENCE_MICROSECONDS = 20000 };
static unsigned state, steps;

static unsigned below(unsigned limit) {
  state = state * 1664525 + 1013904223;
  return (state >> 16) % limit;
}

/* Prints its arguments, and gives the first five bytes of the second new values. */
int STEP(void) {
  int count = cob_get_num_params();
  for (int rank = 1; rank <= count; rank++) {
    unsigned char *data = cob_get_param_data(rank);
    int size = cob_get_param_size(rank);
    for (int at = 0; at < size; at++) printf(data[at] < 32 || data[at] > 126 ? "\\%d" : "%c", data[at]);
    printf(rank < count ? ":" : ";");
    for (int at = 0; rank == 2 && at < 5 && at < size; at++) data[at] = at == 2 ? "01 A"[below(4)] : '0' + below(at < 2 ? 4 : 2);
  }
  fflush(stdout);
  if (++steps == STEPS) _exit(0);
  return 0;
}

int main(int argc, char **argv) {
  cob_init(argc, argv);
  for (size_t rank = 0; rank < sizeof programs / sizeof *programs; rank++) {
    for (unsigned seed = 1; seed <= SEEDS; seed++) {
      fflush(stdout);
      if (fork() == 0) {
        struct itimerval patience = {{0, 0}, {0, PATIENCE_MICROSECONDS}};
        setitimer(ITIMER_VIRTUAL, &patience, NULL);
        state = seed * 2654435761u;
        for (int call = 0; call < 2; call++) {
          programs[rank]();
          printf("back;");
          fflush(stdout);
        }
        _exit(0);
      }
      int status;
      wait(&status);
      /* A loop that prints nothing ends by the timer, or by filling the stack of PERFORMs. */
      printf(status == 0 ? "end " : "failed ");
    }
    printf("\n");
  }
  return 0;
}
