#pragma once

#include "gl1/context/command.h"

namespace osmesa::gl1 {

// What selection or feedback has to say. It is copied to the program's array when the mode ends,
// as that array may be gone by then.
struct Report {
  // Room is made when the array is given, so this allocates nothing.
  void put(Word word) {
    isOverflowed |= words.size() == static_cast<size_t>(size);
    if (!isOverflowed) words.push_back(word);
  }
  void putFloat(float value) { put(load<Word>(&value)); }

  std::shared_ptr<HostArray> array;
  int size = 0;
  std::vector<Word> words;
  bool isOverflowed = false;
  // What Mesa writes to.
  std::vector<Word> staging;
};

}  // namespace osmesa::gl1
