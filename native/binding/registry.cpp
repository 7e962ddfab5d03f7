#include "binding/registry.h"

#include <atomic>

#include "base/quotas.h"
#include "driver/environment.h"

namespace osmesa {
namespace {

constexpr int64_t kBytesWorthCollecting = 256 << 20;

std::atomic<int> liveContexts{0};

void onCollected(napi_env env, void* id, void* /*hint*/) {
  auto* registry = Napi::Env(env).GetInstanceData<Registry>();
  registry->remove(static_cast<int>(reinterpret_cast<intptr_t>(id)));
}

std::unique_ptr<CoreContext> createContext(Registry::Factory factory, const Config& config) {
  const auto lock = lockDrivers();
  const HiddenVariables hidden(config);
  return factory(config);
}

}  // namespace

int Registry::add(Napi::Object owner, Napi::ArrayBuffer queue, Factory factory,
                  const Config& config) {
  if (reportedBytes_ > 2 * bytesAfterCollection_ + kBytesWorthCollecting) collectGarbage();
  removeCollected();
  bytesAfterCollection_ = std::min(bytesAfterCollection_, reportedBytes_);
  if (liveContexts >= quota::kContexts) {
    throw Failure(Failure::kLimit, "the limit of " + std::to_string(quota::kContexts) +
                                       " live contexts is reached: destroy() those that are done");
  }
  auto context = createContext(factory, config);
  do {
    lastId_ = lastId_ % std::numeric_limits<int>::max() + 1;
  } while (entries_.count(lastId_) != 0);
  Entry& entry = entries_[lastId_];
  liveContexts++;
  entry.context = std::move(context);
  entry.queue = Napi::Persistent(queue);
  entry.words = static_cast<const Word*>(queue.Data());
  entry.capacity = queue.ByteLength() / sizeof(Word);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the number is all that the finalizer needs
  napi_add_finalizer(env_, owner, reinterpret_cast<void*>(intptr_t{lastId_}), onCollected, nullptr,
                     &entry.owner);
  report(entry, entry.context->footprint());
  return lastId_;
}

Registry::Entry* Registry::find(int id) {
  const auto found = entries_.find(id);
  return found == entries_.end() ? nullptr : &found->second;
}

void Registry::remove(int id) {
  Entry* entry = find(id);
  if (entry == nullptr) return;
  if (entry->owner != nullptr) napi_delete_reference(env_, entry->owner);
  report(*entry, 0);
  const Turn turn;
  entries_.erase(id);
  liveContexts--;
}

void Registry::clear() {
  while (!entries_.empty()) remove(entries_.begin()->first);
}

// Finalizers wait for the event loop, which a loop that makes and drops contexts never reaches.
void Registry::removeCollected() {
  std::vector<int> collected;
  for (const auto& [id, entry] : entries_) {
    napi_value owner = nullptr;
    napi_get_reference_value(env_, entry.owner, &owner);
    if (owner == nullptr) collected.push_back(id);
  }
  for (const int id : collected) remove(id);
}

// V8 only starts a collection for what it is told, and finishes it from the event loop. It does it
// all at once if it is told of more than half its heap's limit.
void Registry::collectGarbage() {
  constexpr int64_t kAlarmingBytes = int64_t{8} << 30;
  int64_t total = 0;
  napi_adjust_external_memory(env_, kAlarmingBytes, &total);
  napi_adjust_external_memory(env_, -kAlarmingBytes, &total);
  bytesAfterCollection_ = reportedBytes_;
}

void Registry::report(Entry& entry, int64_t bytes) {
  if (bytes == entry.reportedBytes) return;
  int64_t total = 0;
  napi_adjust_external_memory(env_, bytes - entry.reportedBytes, &total);
  reportedBytes_ += bytes - entry.reportedBytes;
  entry.reportedBytes = bytes;
}

}  // namespace osmesa
