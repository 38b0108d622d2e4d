#pragma once

#include <string>

namespace gramscope::ingest {

/// The words and punctuation of a main line of CHAT, with a space between each two.
///
/// Words that were said twice stay. Fillers, fragments, events, pauses, omitted and unintelligible words,
/// times and all codes in brackets go.
std::string chatSpeech(std::string utterance);

} // namespace gramscope::ingest
