# Turns what `bible -f` prints, such as "Ge1:1 In the beginning", into JSON Lines: a chapter a document,
# a verse a line. The text holds no quotation mark or backslash that would need escaping.

BEGIN {
    split("Genesis,Exodus,Leviticus,Numbers,Deuteronomy,Joshua,Judges,Ruth,1 Samuel,2 Samuel,1 Kings," \
          "2 Kings,1 Chronicles,2 Chronicles,Ezra,Nehemiah,Esther,Job,Psalms,Proverbs,Ecclesiastes," \
          "Song of Solomon,Isaiah,Jeremiah,Lamentations,Ezekiel,Daniel,Hosea,Joel,Amos,Obadiah,Jonah," \
          "Micah,Nahum,Habakkuk,Zephaniah,Haggai,Zechariah,Malachi,Matthew,Mark,Luke,John,Acts,Romans," \
          "1 Corinthians,2 Corinthians,Galatians,Ephesians,Philippians,Colossians,1 Thessalonians," \
          "2 Thessalonians,1 Timothy,2 Timothy,Titus,Philemon,Hebrews,James,1 Peter,2 Peter,1 John," \
          "2 John,3 John,Jude,Revelation", titles, ",")
    lastOfOldTestament = 39
}

$1 ~ /:1$/ {
    if (book)
        print "\"}"
    match($1, /[0-9]+:/)
    chapter = substr($1, RSTART, RLENGTH - 1) + 0
    if (chapter == 1)
        ++book
    printf "{\"id\": \"%s %d\", \"book\": \"%s\", \"testament\": \"%s\", \"text\": \"", \
        titles[book], chapter, titles[book], book <= lastOfOldTestament ? "Old" : "New"
}

{
    printf "%s\\n", substr($0, length($1) + 2)
}

END {
    print "\"}"
    exit book != 66
}
