// The only code that calls MPI. It is a module of its own, so that a plain run never loads MPI.
// MPI's default error handler ends the whole launch, so no return code is checked.

#include <mpi.h>
#include <sched.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdlib>
#include <deque>
#include <list>
#include <thread>
#include <vector>

#include "optimizer/cluster/network.hpp"

namespace fluxfront {
namespace {

bool is_complete(MPI_Request& request) {
  int complete = 0;
  MPI_Test(&request, &complete, MPI_STATUS_IGNORE);
  return complete != 0;
}

void wait_for(MPI_Request& request) {
  while (!is_complete(request)) {
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  }
}

/// Where a rank runs.
struct Seat {
  std::array<char, MPI_MAX_PROCESSOR_NAME> host{};
  cpu_set_t cores{};
};

std::size_t share_of_cores(const Seat& own, std::vector<Seat> seats) {
  std::erase_if(seats, [&](const Seat& seat) { return seat.host != own.host; });
  double share = 0;
  for (int core = 0; core < CPU_SETSIZE; ++core) {
    const auto uses = [core](const Seat& seat) { return CPU_ISSET(core, &seat.cores) != 0; };
    share += uses(own) ? 1.0 / static_cast<double>(std::ranges::count_if(seats, uses)) : 0;
  }
  return std::max(std::lround(share), 1L);
}

class MpiNetwork final : public Network {
 public:
  MpiNetwork() {
    // We sleep when idle. If Open MPI also yielded, each look for letters would lose a time slice.
    ::setenv("OMPI_MCA_mpi_yield_when_idle", "0", 0);
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_SERIALIZED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);

    int length = 0;
    MPI_Get_processor_name(seat_.host.data(), &length);
    ::sched_getaffinity(0, sizeof seat_.cores, &seat_.cores);
    std::vector<Seat> seats(size_);
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Iallgather(&seat_, sizeof seat_, MPI_BYTE, seats.data(), sizeof seat_, MPI_BYTE,
                   MPI_COMM_WORLD, &request);
    wait_for(request);
    own_cores_ = share_of_cores(seat_, std::move(seats));
  }

  ~MpiNetwork() override {
    for (Transfer& transfer : outgoing_) {
      wait_for(transfer.request);
    }
    MPI_Finalize();
  }

  [[nodiscard]] int rank() const override { return rank_; }
  [[nodiscard]] int size() const override { return size_; }
  [[nodiscard]] std::string host() const override { return seat_.host.data(); }
  [[nodiscard]] std::size_t own_cores() const override { return own_cores_; }

  void send(int receiver, std::string bytes) override {
    Transfer& transfer = outgoing_.emplace_back(Transfer{{rank_, std::move(bytes)}});
    const std::string& kept = transfer.letter.bytes;
    MPI_Isend(kept.data(), static_cast<int>(kept.size()), MPI_BYTE, receiver, 0, MPI_COMM_WORLD,
              &transfer.request);
  }

  std::optional<Letter> receive() override {
    outgoing_.remove_if([](Transfer& transfer) { return is_complete(transfer.request); });
    // A probe that fails only then takes in what has arrived, so the first failure proves nothing.
    begin_receiving();
    while (begin_receiving()) {
    }
    if (incoming_.empty() || !is_complete(incoming_.front().request)) {
      return std::nullopt;
    }
    Letter letter = std::move(incoming_.front().letter);
    incoming_.pop_front();
    return letter;
  }

 private:
  struct Transfer {
    Letter letter;
    MPI_Request request = MPI_REQUEST_NULL;
  };

  bool begin_receiving() {
    int found = 0;
    MPI_Message message = MPI_MESSAGE_NULL;
    MPI_Status status{};
    MPI_Improbe(MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, &found, &message, &status);
    if (found != 0) {
      int length = 0;
      MPI_Get_count(&status, MPI_BYTE, &length);
      Transfer& transfer =
          incoming_.emplace_back(Transfer{{status.MPI_SOURCE, std::string(length, '\0')}});
      MPI_Imrecv(transfer.letter.bytes.data(), length, MPI_BYTE, &message, &transfer.request);
    }
    return found != 0;
  }

  int rank_ = 0;
  int size_ = 1;
  Seat seat_;
  std::size_t own_cores_ = 1;
  // MPI holds pointers into these, and neither container moves its elements.
  std::list<Transfer> outgoing_;
  std::deque<Transfer> incoming_;
};

}  // namespace
}  // namespace fluxfront

fluxfront::Network* fluxfront_join_network() { return new fluxfront::MpiNetwork(); }
