<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>%Ln more file(s) skipped, repaired or guessed at; “info” lists them.</source>
        <translation>
            <numerusform>%Ln more file skipped, repaired or guessed at; “info” lists it.</numerusform>
            <numerusform>%Ln more files skipped, repaired or guessed at; “info” lists them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) could not be used.</source>
        <translation>
            <numerusform>%Ln more file could not be used.</numerusform>
            <numerusform>%Ln more files could not be used.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln document name(s) were in the corpus already. Old and new both count.</source>
        <translation>
            <numerusform>%Ln document name was in the corpus already. Old and new both count.</numerusform>
            <numerusform>%Ln document names were in the corpus already. Old and new both count.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n zero byte(s) were read as spaces.</source>
        <translation>
            <numerusform>%n zero byte was read as a space.</numerusform>
            <numerusform>%n zero bytes were read as spaces.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) that are not valid %1 were replaced.</source>
        <translation>
            <numerusform>%n byte that is not valid %1 was replaced.</numerusform>
            <numerusform>%n bytes that are not valid %1 were replaced.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) at the top were taken for a title or header.</source>
        <translation>
            <numerusform>%n line at the top was taken for a title or header.</numerusform>
            <numerusform>%n lines at the top were taken for a title or header.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n page(s) have no text.</source>
        <translation>
            <numerusform>%n page has no text.</numerusform>
            <numerusform>%n pages have no text.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Line %1 and %n more: %2</source>
        <translation>
            <numerusform>Line %1 and %n more: %2</numerusform>
            <numerusform>Line %1 and %n more: %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 hits</source>
        <translation>
            <numerusform>%1 hit</numerusform>
            <numerusform>%1 hits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 words</source>
        <translation>
            <numerusform>%1 word</numerusform>
            <numerusform>%1 words</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 documents</source>
        <translation>
            <numerusform>%1 document</numerusform>
            <numerusform>%1 documents</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 collocates</source>
        <translation>
            <numerusform>%1 collocate</numerusform>
            <numerusform>%1 collocates</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 n-grams</source>
        <translation>
            <numerusform>%1 n-gram</numerusform>
            <numerusform>%1 n-grams</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 occurrences</source>
        <translation>
            <numerusform>%1 occurrence</numerusform>
            <numerusform>%1 occurrences</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n column(s), but the names are %1.</source>
        <translation>
            <numerusform>It has %n column, but the names are %1.</numerusform>
            <numerusform>It has %n columns, but the names are %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more: %2</source>
        <translation>
            <numerusform>%1 and %n more: %2</numerusform>
            <numerusform>%1 and %n more: %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file name(s) do not fit the pattern, and gave no fields.</source>
        <translation>
            <numerusform>%Ln file name does not fit the pattern, and gave no fields.</numerusform>
            <numerusform>%Ln file names do not fit the pattern, and gave no fields.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) name no document, or one that another row names: %1</source>
        <translation>
            <numerusform>%Ln row names no document, or one that another row names: %1</numerusform>
            <numerusform>%Ln rows name no document, or one that another row names: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln document(s) have no row: %1</source>
        <translation>
            <numerusform>%Ln document has no row: %1</numerusform>
            <numerusform>%Ln documents have no row: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln form(s) stand under several lemmas, and count under the first: %1</source>
        <translation>
            <numerusform>%Ln form stands under several lemmas, and counts under the first: %1</numerusform>
            <numerusform>%Ln forms stand under several lemmas, and count under the first: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DocumentsDialog</name>
    <message numerus="yes">
        <source>Remove %n document(s) from the corpus?</source>
        <translation>
            <numerusform>Remove %n document from the corpus?</numerusform>
            <numerusform>Remove %n documents from the corpus?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TrialModel</name>
    <message numerus="yes">
        <source>%Ln changed</source>
        <translation>
            <numerusform>%Ln changed</numerusform>
            <numerusform>%Ln changed</numerusform>
        </translation>
    </message>
</context>
</TS>
