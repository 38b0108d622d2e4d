#pragma once

namespace gramscope::text {

/// Whether it is a letter or sign of Chinese or Japanese, which put no spaces between words.
bool isOfUnspacedWriting(char32_t character);

} // namespace gramscope::text
