<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>Only the settings %1.* can be changed here, not %2.</source>
        <translation>Hier lassen sich nur die Einstellungen %1.* ändern, nicht %2.</translation>
    </message>
    <message>
        <source>Name a setting to try, with --try=KEY=VALUE.</source>
        <translation>Geben Sie mit --try=KEY=VALUE eine Einstellung zum Testen an.</translation>
    </message>
    <message>
        <source>%1 is being changed by another job. Try again when that has ended.</source>
        <translation>%1 wird gerade von einem anderen Vorgang geändert. Versuchen Sie es danach erneut.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>%1 is not a bundle, or its start is damaged.</source>
        <translation>%1 ist kein Paket oder am Anfang beschädigt.</translation>
    </message>
    <message>
        <source>its length is wrong</source>
        <translation>die Länge stimmt nicht</translation>
    </message>
    <message>
        <source>This corpus was built without the %1 index.</source>
        <translation>Dieses Korpus wurde ohne den Index „%1“ erstellt.</translation>
    </message>
    <message>
        <source>To change %1 of a counted collection, build it again from its files.</source>
        <translation>Um %1 bei einer Frequenzsammlung zu ändern, erstellen Sie sie neu aus ihren Dateien.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Examples: UTF-8, UTF-16LE, windows-1252, Shift_JIS.</source>
        <translation>„%1“ ist keine bekannte Kodierung. Beispiele: UTF-8, UTF-16LE, windows-1252, Shift_JIS.</translation>
    </message>
    <message>
        <source>Its part “%1” is missing.</source>
        <translation>Der Teil „%1“ fehlt.</translation>
    </message>
    <message>
        <source>The fingerprints would take too much space. Raise substring.fold-below, or lower substring.f.</source>
        <translation>Die Fingerabdrücke bräuchten zu viel Platz. Erhöhen Sie substring.fold-below oder senken Sie substring.f.</translation>
    </message>
    <message>
        <source>%1: %2 found in %3 ms</source>
        <translation>%1: %2 in %3 ms gefunden</translation>
    </message>
    <message>
        <source>Give --json or --csv, not both.</source>
        <translation>Geben Sie --json oder --csv an, nicht beides.</translation>
    </message>
    <message>
        <source>“%1” is not an option of this command. Try --help.</source>
        <translation>„%1“ ist keine Option dieses Befehls. Siehe --help.</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <translation>--%1 braucht einen Wert.</translation>
    </message>
    <message>
        <source>An argument is missing. Try --help.</source>
        <translation>Ein Argument fehlt. Siehe --help.</translation>
    </message>
    <message>
        <source>“%1” is one argument too many. Put a query of several words in quotes.</source>
        <translation>„%1“ ist ein Argument zu viel. Setzen Sie Anfragen aus mehreren Wörtern in Anführungszeichen.</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>“%1” is not a value of %2. Valid values: %3.</source>
        <translation>„%1“ ist kein Wert von %2. Gültige Werte: %3.</translation>
    </message>
    <message>
        <source>%1: documents %2, running words %3, distinct words %4</source>
        <translation>%1: Dokumente %2, Tokens %3, Types %4</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) skipped, repaired or guessed at; “info” lists them.</source>
        <translation>
            <numerusform>%Ln weitere Datei ausgelassen, repariert oder auf Verdacht gelesen; „info“ nennt sie.</numerusform>
            <numerusform>%Ln weitere Dateien ausgelassen, repariert oder auf Verdacht gelesen; „info“ nennt sie.</numerusform>
        </translation>
    </message>
    <message>
        <source>The corpus has no document named “%1”.</source>
        <translation>Das Korpus hat kein Dokument namens „%1“.</translation>
    </message>
    <message>
        <source>Makes a corpus from files, folders and archives.</source>
        <translation>Erstellt ein Korpus aus Dateien, Ordnern und Archiven.</translation>
    </message>
    <message>
        <source>Adds documents.</source>
        <translation>Fügt Dokumente hinzu.</translation>
    </message>
    <message>
        <source>Removes the documents of these names.</source>
        <translation>Entfernt die Dokumente mit diesen Namen.</translation>
    </message>
    <message>
        <source>Builds one index again, from the stored text.</source>
        <translation>Erstellt einen Index aus dem gespeicherten Text neu.</translation>
    </message>
    <message>
        <source>Finds any piece of text.</source>
        <translation>Findet beliebige Zeichenfolgen.</translation>
    </message>
    <message>
        <source>Lists the words that match a pattern.</source>
        <translation>Listet die Wörter auf, die zu einem Muster passen.</translation>
    </message>
    <message>
        <source>Lists the n-grams that match up to five slots.</source>
        <translation>Listet die N-Gramme auf, die zu höchstens fünf Stellen passen.</translation>
    </message>
    <message>
        <source>Ranks documents for words and phrases.</source>
        <translation>Ordnet Dokumente nach Relevanz für Wörter und Phrasen.</translation>
    </message>
    <message>
        <source>Times an index under other settings, and leaves the corpus as it is.</source>
        <translation>Misst einen Index mit anderen Einstellungen, ohne das Korpus zu ändern.</translation>
    </message>
    <message>
        <source>Shows sizes, settings and the report of the build.</source>
        <translation>Zeigt Größen, Einstellungen und den Erstellungsbericht.</translation>
    </message>
    <message>
        <source>Lists the settings, with their defaults and valid values.</source>
        <translation>Listet die Einstellungen mit Standardwerten und gültigen Werten auf.</translation>
    </message>
    <message>
        <source>Checks every byte, and can rebuild what is damaged.</source>
        <translation>Prüft jedes Byte und kann Beschädigtes neu erstellen.</translation>
    </message>
    <message>
        <source>Packs a corpus into one compressed file.</source>
        <translation>Packt ein Korpus in eine komprimierte Datei.</translation>
    </message>
    <message>
        <source>Unpacks a bundle.</source>
        <translation>Entpackt ein Paket.</translation>
    </message>
    <message>
        <source>“%1” is not a command. Try --help.</source>
        <translation>„%1“ ist kein Befehl. Siehe --help.</translation>
    </message>
    <message>
        <source>All of this can be rebuilt: run the command again with --repair.</source>
        <translation>All dies lässt sich neu erstellen: Wiederholen Sie den Befehl mit --repair.</translation>
    </message>
    <message>
        <source>%1 is whole.</source>
        <translation>%1 ist intakt.</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>Bei Zeichen %1: %2</translation>
    </message>
    <message>
        <source>Cannot write the output: %1</source>
        <translation>Die Ausgabe kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>(%L1 s left)</source>
        <translation>(noch %L1 s)</translation>
    </message>
    <message>
        <source>too few</source>
        <translation>zu wenige</translation>
    </message>
    <message>
        <source>Queries: %1. Bytes of text: %2 of %3. Latency is in µs.</source>
        <translation>Anfragen: %1. Textbytes: %2 von %3. Latenz in µs.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Build (s)</source>
        <translation>Erstellung (s)</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Changed answers</source>
        <translation>Geänderte Ergebnisse</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Timing the current settings</source>
        <translation>Aktuelle Einstellungen werden gemessen</translation>
    </message>
    <message>
        <source>Trying %1</source>
        <translation>%1 wird getestet</translation>
    </message>
    <message>
        <source>%1 has no effect on a trial of this index.</source>
        <translation>%1 wirkt sich auf einen Test dieses Index nicht aus.</translation>
    </message>
    <message>
        <source>Malformed queries left out: %1.</source>
        <translation>Ausgelassene fehlerhafte Anfragen: %1.</translation>
    </message>
    <message>
        <source>Explore text as you type</source>
        <translation>Texte beim Tippen erkunden</translation>
    </message>
    <message>
        <source>A corpus or a bundle to open, or files to build a corpus from.</source>
        <translation>Ein Korpus oder Paket zum Öffnen oder Dateien für ein neues Korpus.</translation>
    </message>
    <message>
        <source>The window must take at least one word, before or after.</source>
        <translation>Das Fenster muss mindestens ein Wort links oder rechts umfassen.</translation>
    </message>
    <message>
        <source>Finding hits</source>
        <translation>Treffer werden gesucht</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>Wird sortiert</translation>
    </message>
    <message>
        <source>This computer can sort %L1 hits at most. Take a random sample.</source>
        <translation>Dieser Computer kann höchstens %L1 Treffer sortieren. Ziehen Sie eine Zufallsstichprobe.</translation>
    </message>
    <message>
        <source>More than %L1 n-grams match. Fill in a word to find them in the text.</source>
        <translation>Mehr als %L1 N-Gramme passen. Setzen Sie ein Wort ein, um sie im Text zu finden.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>The query has no word.</source>
        <translation>Die Anfrage enthält kein Wort.</translation>
    </message>
    <message>
        <source>Bundles need the program %1, which cannot be started: %2.</source>
        <translation>Pakete brauchen das Programm %1, das sich nicht starten lässt: %2.</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 existiert bereits.</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Wird geprüft</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Wird gepackt</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>%1 is damaged: %2.</source>
        <translation>%1 ist beschädigt: %2.</translation>
    </message>
    <message>
        <source>its checksum does not match</source>
        <translation>die Prüfsumme stimmt nicht</translation>
    </message>
    <message>
        <source>Checking the bundle</source>
        <translation>Paket wird geprüft</translation>
    </message>
    <message>
        <source>Unpacking</source>
        <translation>Wird entpackt</translation>
    </message>
    <message>
        <source>%1 needs %2 of disk space, and only %3 is free.</source>
        <translation>%1 braucht %2 Speicherplatz, frei sind nur %3.</translation>
    </message>
    <message>
        <source>“%1” cannot be a file of a corpus</source>
        <translation>„%1“ kann keine Datei eines Korpus sein</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Interner Fehler: %1</translation>
    </message>
    <message>
        <source>The corpus is damaged. Verify it to see which file is affected.</source>
        <translation>Das Korpus ist beschädigt. Prüfen Sie es, um die betroffene Datei zu finden.</translation>
    </message>
    <message>
        <source>Substring</source>
        <translation>Zeichenfolge</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>N-grams</source>
        <translation>N-Gramme</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Phrasen</translation>
    </message>
    <message>
        <source>The query is empty.</source>
        <translation>Die Anfrage ist leer.</translation>
    </message>
    <message>
        <source>The query is longer than %L1 bytes. Search for a part of it.</source>
        <translation>Die Anfrage ist länger als %L1 Bytes. Suchen Sie nach einem Teil davon.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>%1 is not Unicode text. Save it as UTF-8.</source>
        <translation>%1 ist kein Unicode-Text. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>This is a counted collection: it has words and n-grams, but no text.</source>
        <translation>Dies ist eine Frequenzsammlung: Sie enthält Wörter und N-Gramme, aber keinen Text.</translation>
    </message>
    <message>
        <source>Removing documents</source>
        <translation>Dokumente werden entfernt</translation>
    </message>
    <message>
        <source>%1 has changed since it was opened. Open it again.</source>
        <translation>%1 wurde seit dem Öffnen geändert. Bitte erneut öffnen.</translation>
    </message>
    <message>
        <source>The corpus has no such document.</source>
        <translation>Das Korpus hat kein solches Dokument.</translation>
    </message>
    <message>
        <source>A corpus must keep at least one document.</source>
        <translation>Ein Korpus muss mindestens ein Dokument behalten.</translation>
    </message>
    <message>
        <source>Finding words</source>
        <translation>Wörter werden ermittelt</translation>
    </message>
    <message>
        <source>Indexing substrings</source>
        <translation>Zeichenfolgen werden indexiert</translation>
    </message>
    <message>
        <source>Indexing word patterns</source>
        <translation>Wortmuster werden indexiert</translation>
    </message>
    <message>
        <source>Indexing n-grams</source>
        <translation>N-Gramme werden indexiert</translation>
    </message>
    <message>
        <source>Indexing phrases</source>
        <translation>Phrasen werden indexiert</translation>
    </message>
    <message>
        <source>One corpus cannot hold both documents and counted words. Build one of each.</source>
        <translation>Ein Korpus kann nicht Dokumente und Frequenzlisten zugleich enthalten. Erstellen Sie je eines.</translation>
    </message>
    <message>
        <source>Reading files</source>
        <translation>Dateien werden gelesen</translation>
    </message>
    <message>
        <source>No text was found in %1.</source>
        <translation>In %1 wurde kein Text gefunden.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) could not be used.</source>
        <translation>
            <numerusform>%Ln weitere Datei war nicht verwendbar.</numerusform>
            <numerusform>%Ln weitere Dateien waren nicht verwendbar.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln document name(s) were in the corpus already. Old and new both count.</source>
        <translation>
            <numerusform>%Ln Dokumentname war schon im Korpus. Das alte und das neue Dokument zählen beide.</numerusform>
            <numerusform>%Ln Dokumentnamen waren schon im Korpus. Alte wie neue Dokumente zählen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A run of more than %L1 bytes without a word boundary counts as several words.</source>
        <translation>Eine Folge von mehr als %L1 Bytes ohne Wortgrenze zählt als mehrere Wörter.</translation>
    </message>
    <message>
        <source>The %1 index cannot be opened.</source>
        <translation>Der Index „%1“ lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>%1 This cannot be repaired: build the corpus again from its files.</source>
        <translation>%1 Dies lässt sich nicht reparieren: Erstellen Sie das Korpus neu aus seinen Dateien.</translation>
    </message>
    <message>
        <source>The report of earlier builds was damaged, and is lost.</source>
        <translation>Der bisherige Erstellungsbericht war beschädigt und ist verloren.</translation>
    </message>
    <message>
        <source>Building %1 needs about %2 of disk space, and %3 is free. Choose another disk or fewer indexes.</source>
        <translation>Das Erstellen von %1 braucht etwa %2 Speicherplatz, frei sind %3. Wählen Sie einen anderen Datenträger oder weniger Indizes.</translation>
    </message>
    <message>
        <source>It cannot be unpacked: %1.</source>
        <translation>Entpacken nicht möglich: %1.</translation>
    </message>
    <message>
        <source>The compressed data is followed by something else.</source>
        <translation>Auf die komprimierten Daten folgt noch etwas anderes.</translation>
    </message>
    <message>
        <source>Archives are nested more than %1 deep.</source>
        <translation>Archive sind über mehr als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>It is a corpus itself.</source>
        <translation>Dies ist selbst ein Korpus.</translation>
    </message>
    <message>
        <source>The patterns leave it out.</source>
        <translation>Durch die Muster ausgelassen.</translation>
    </message>
    <message>
        <source>It is neither a file nor a folder.</source>
        <translation>Dies ist weder Datei noch Ordner.</translation>
    </message>
    <message>
        <source>It unpacks to more than %1 times its size. If that is right, raise the setting input.expansion.</source>
        <translation>Entpackt mehr als %1-mal so groß. Wenn das stimmt, erhöhen Sie die Einstellung input.expansion.</translation>
    </message>
    <message>
        <source>Read as %1, as chosen, but it looks like UTF-8.</source>
        <translation>Wie gewählt als %1 gelesen, sieht aber nach UTF-8 aus.</translation>
    </message>
    <message>
        <source>Read as %1, which may well be wrong. Check the text, and set its encoding if need be.</source>
        <translation>Als %1 gelesen, vielleicht falsch. Text und Kodierung prüfen.</translation>
    </message>
    <message>
        <source>Read as %1, by its look.</source>
        <translation>Dem Anschein nach %1 und so gelesen.</translation>
    </message>
    <message numerus="yes">
        <source>%n zero byte(s) were read as spaces.</source>
        <translation>
            <numerusform>%n Nullbyte wurde als Leerzeichen gelesen.</numerusform>
            <numerusform>%n Nullbytes wurden als Leerzeichen gelesen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) that are not valid %1 were replaced.</source>
        <translation>
            <numerusform>%n in %1 ungültiges Byte wurde ersetzt.</numerusform>
            <numerusform>%n in %1 ungültige Bytes wurden ersetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Read as plain text, as it has no field named text, body or content.</source>
        <translation>Als reiner Text gelesen, da kein Feld text, body oder content heißt.</translation>
    </message>
    <message>
        <source>It holds no counts, unlike most of the input.</source>
        <translation>Enthält anders als die meisten Quellen keine Frequenzen.</translation>
    </message>
    <message>
        <source>It is derived from other files.</source>
        <translation>Aus anderen Dateien abgeleitet.</translation>
    </message>
    <message>
        <source>Read as text, like most of the input, though it looks like counts.</source>
        <translation>Wie die meisten Quellen als Text gelesen, sieht aber nach Frequenzen aus.</translation>
    </message>
    <message>
        <source>Its n-grams are of a length that was not chosen.</source>
        <translation>Die N-Gramme haben eine nicht gewählte Länge.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>It is a link that leads back to itself.</source>
        <translation>Diese Verknüpfung führt zu sich selbst zurück.</translation>
    </message>
    <message>
        <source>It is a link to something that is read elsewhere.</source>
        <translation>Das Ziel dieser Verknüpfung wird an anderer Stelle gelesen.</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Reiner Text</translation>
    </message>
    <message>
        <source>Vertical text</source>
        <translation>Vertikaltext</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Wortliste</translation>
    </message>
    <message>
        <source>N-gram counts</source>
        <translation>N-Gramm-Liste</translation>
    </message>
    <message>
        <source>It has no text.</source>
        <translation>Enthält keinen Text.</translation>
    </message>
    <message>
        <source>This format is not read. Save the file as DOCX, CSV or text.</source>
        <translation>Dieses Format wird nicht gelesen. Speichern Sie die Datei als DOCX, CSV oder Text.</translation>
    </message>
    <message>
        <source>It is not text.</source>
        <translation>Dies ist kein Text.</translation>
    </message>
    <message>
        <source>It is damaged or encrypted, or is not what its name says.</source>
        <translation>Die Datei ist beschädigt, verschlüsselt oder nicht das, was ihr Name angibt.</translation>
    </message>
    <message>
        <source>Read as plain text, tags included.</source>
        <translation>Als reiner Text gelesen, samt Tags.</translation>
    </message>
    <message>
        <source>Read as plain text, though it looks like a table. If it is one, set the format.</source>
        <translation>Als reiner Text gelesen, sieht aber nach einer Tabelle aus. Falls es eine ist, legen Sie das Format fest.</translation>
    </message>
    <message>
        <source>The first year comes after the last.</source>
        <translation>Das erste Jahr liegt nach dem letzten.</translation>
    </message>
    <message>
        <source>It is hidden, or belongs to the system.</source>
        <translation>Versteckt oder Teil des Systems.</translation>
    </message>
    <message>
        <source>The book has no END line, so it may be incomplete.</source>
        <translation>Das Buch hat keine END-Zeile und ist vielleicht unvollständig.</translation>
    </message>
    <message>
        <source>Project Gutenberg&apos;s header and licence were left out.</source>
        <translation>Vorspann und Lizenz von Project Gutenberg wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The row cannot be understood.</source>
        <translation>Die Zeile lässt sich nicht auswerten.</translation>
    </message>
    <message>
        <source>Rows with tags were left out, as they repeat the counts of the others.</source>
        <translation>Zeilen mit Tags wurden ausgelassen, da sie die Frequenzen der übrigen wiederholen.</translation>
    </message>
    <message>
        <source>The count is missing, or is not a whole number.</source>
        <translation>Die Frequenz fehlt oder ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>A word without a count was counted once.</source>
        <translation>Ein Wort ohne Frequenz wurde einmal gezählt.</translation>
    </message>
    <message>
        <source>It was counted as a word, but may be the sum of the others.</source>
        <translation>Als Wort gezählt, ist aber vielleicht die Summe der übrigen.</translation>
    </message>
    <message>
        <source>An n-gram has one to five words.</source>
        <translation>Ein N-Gramm hat ein bis fünf Wörter.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) at the top were taken for a title or header.</source>
        <translation>
            <numerusform>%n Zeile am Anfang wurde als Titel oder Kopfzeile gewertet.</numerusform>
            <numerusform>%n Zeilen am Anfang wurden als Titel oder Kopfzeilen gewertet.</numerusform>
        </translation>
    </message>
    <message>
        <source>The first row was taken for a header.</source>
        <translation>Die erste Zeile wurde als Kopfzeile gewertet.</translation>
    </message>
    <message>
        <source>The first row was taken for data.</source>
        <translation>Die erste Zeile wurde als Daten gewertet.</translation>
    </message>
    <message>
        <source>The text was taken from “%1”, as it is the longest.</source>
        <translation>Der Text wurde aus „%1“ übernommen, da er dort am längsten ist.</translation>
    </message>
    <message>
        <source>The record has no name in “%1”.</source>
        <translation>Der Datensatz hat keinen Namen in „%1“.</translation>
    </message>
    <message>
        <source>The row has too few cells, and was left out.</source>
        <translation>Die Zeile hat zu wenige Zellen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>A cell starts with a quote that was taken as text.</source>
        <translation>Eine Zelle beginnt mit einem Anführungszeichen, das als Text gewertet wurde.</translation>
    </message>
    <message>
        <source>A quote is not closed properly.</source>
        <translation>Ein Anführungszeichen wird nicht richtig geschlossen.</translation>
    </message>
    <message>
        <source>Surplus cells were joined to the text.</source>
        <translation>Überzählige Zellen wurden an den Text angefügt.</translation>
    </message>
    <message>
        <source>The row has too many cells, so its text may be incomplete.</source>
        <translation>Die Zeile hat zu viele Zellen; ihr Text ist vielleicht unvollständig.</translation>
    </message>
    <message>
        <source>It has no column “%1”, only these: %2.</source>
        <translation>Es gibt keine Spalte „%1“, nur diese: %2.</translation>
    </message>
    <message>
        <source>A repeated header was left out.</source>
        <translation>Eine wiederholte Kopfzeile wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Elemente sind über mehr als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>It is not valid JSON.</source>
        <translation>Dies ist kein gültiges JSON.</translation>
    </message>
    <message>
        <source>Half a character was replaced.</source>
        <translation>Ein halbes Zeichen wurde ersetzt.</translation>
    </message>
    <message>
        <source>The record has no text field.</source>
        <translation>Der Datensatz hat kein Textfeld.</translation>
    </message>
    <message>
        <source>The record has no text in “%1”.</source>
        <translation>Der Datensatz hat keinen Text in „%1“.</translation>
    </message>
    <message>
        <source>It is encrypted.</source>
        <translation>Die Datei ist verschlüsselt.</translation>
    </message>
    <message>
        <source>The XML is malformed at line %1: %2</source>
        <translation>Das XML ist in Zeile %1 fehlerhaft: %2</translation>
    </message>
    <message>
        <source>It is encrypted, or lacks the part with its text.</source>
        <translation>Die Datei ist verschlüsselt, oder der Teil mit dem Text fehlt.</translation>
    </message>
    <message>
        <source>The PDF is damaged.</source>
        <translation>Das PDF ist beschädigt.</translation>
    </message>
    <message>
        <source>The PDF has no text. If it is a scan, it needs text recognition first.</source>
        <translation>Das PDF enthält keinen Text. Ein Scan braucht zuerst eine Texterkennung.</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s) have no text.</source>
        <translation>
            <numerusform>%n Seite enthält keinen Text.</numerusform>
            <numerusform>%n Seiten enthalten keinen Text.</numerusform>
        </translation>
    </message>
    <message>
        <source>The PDF has faults, so text may be missing: %1</source>
        <translation>Das PDF ist fehlerhaft, daher kann Text fehlen: %1</translation>
    </message>
    <message>
        <source>An unknown or external entity was replaced.</source>
        <translation>Eine unbekannte oder externe Entität wurde ersetzt.</translation>
    </message>
    <message>
        <source>It declares external entities, which are never loaded.</source>
        <translation>Die Datei deklariert externe Entitäten; diese werden nie geladen.</translation>
    </message>
    <message>
        <source>Its entities expand to more than %1 times its size.</source>
        <translation>Die Entitäten machen die Datei mehr als %1-mal so groß.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>Line %1 and %n more: %2</source>
        <translation>
            <numerusform>Zeile %1 und %n weitere: %2</numerusform>
            <numerusform>Zeile %1 und %n weitere: %2</numerusform>
        </translation>
    </message>
    <message>
        <source>The file ends too early.</source>
        <translation>Die Datei endet vorzeitig.</translation>
    </message>
    <message>
        <source>The file, or one record in it, passes the limit of %1 MB.</source>
        <translation>Die Datei oder einer ihrer Datensätze überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>The brackets of this regular expression do not pair up.</source>
        <translation>Die Klammern dieses regulären Ausdrucks sind nicht paarig.</translation>
    </message>
    <message>
        <source>This repetition is not valid.</source>
        <translation>Diese Wiederholung ist ungültig.</translation>
    </message>
    <message>
        <source>This is not valid in a regular expression. Back-references and look-around are not supported.</source>
        <translation>Dies ist in einem regulären Ausdruck ungültig. Rückverweise und Lookarounds werden nicht unterstützt.</translation>
    </message>
    <message>
        <source>The pattern is too large.</source>
        <translation>Das Muster ist zu groß.</translation>
    </message>
    <message>
        <source>This bracket closes nothing. Put \ before it to search for it.</source>
        <translation>Diese Klammer schließt nichts. Setzen Sie \ davor, um nach ihr zu suchen.</translation>
    </message>
    <message>
        <source>This range runs backwards.</source>
        <translation>Dieser Bereich läuft rückwärts.</translation>
    </message>
    <message>
        <source>There are no characters between these brackets.</source>
        <translation>Zwischen diesen Klammern stehen keine Zeichen.</translation>
    </message>
    <message>
        <source>Braces are nested more than %1 deep.</source>
        <translation>Geschweifte Klammern sind über mehr als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>Nothing follows this backslash.</source>
        <translation>Auf diesen Backslash folgt nichts.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Diese Klammer wird nie geschlossen.</translation>
    </message>
    <message>
        <source>A regular expression stands between two slashes. Write \/ to search for a slash.</source>
        <translation>Ein regulärer Ausdruck steht zwischen zwei Schrägstrichen. Mit \/ suchen Sie nach einem Schrägstrich.</translation>
    </message>
    <message>
        <source>An n-gram has at most five words. Use phrase search for more.</source>
        <translation>Ein N-Gramm hat höchstens fünf Wörter. Nutzen Sie für mehr die Phrasensuche.</translation>
    </message>
    <message>
        <source>The query has more than %L1 words. Search for a part of it.</source>
        <translation>Die Anfrage hat mehr als %L1 Wörter. Suchen Sie nach einem Teil davon.</translation>
    </message>
    <message>
        <source>“...” cannot stand in brackets.</source>
        <translation>„...“ darf nicht in Klammern stehen.</translation>
    </message>
    <message>
        <source>Brackets are nested too deeply.</source>
        <translation>Klammern sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>There are no words between these brackets.</source>
        <translation>Zwischen diesen Klammern stehen keine Wörter.</translation>
    </message>
    <message>
        <source>The query stands for over %L1 sequences of words. Use fewer brackets and gaps.</source>
        <translation>Die Anfrage steht für über %L1 Wortfolgen. Verwenden Sie weniger Klammern und Lücken.</translation>
    </message>
    <message>
        <source>The query has no words. Use substring search for punctuation.</source>
        <translation>Die Anfrage enthält keine Wörter. Nutzen Sie für Satzzeichen die Zeichenfolgensuche.</translation>
    </message>
    <message>
        <source>Summing leaves over %L1 rows. Give another word, or put _ for a *.</source>
        <translation>Nach dem Summieren bleiben über %L1 Zeilen. Geben Sie ein weiteres Wort an oder ersetzen Sie ein * durch _.</translation>
    </message>
    <message>
        <source>These n-grams were counted regardless of case. To match case, build the corpus with ngram.case=keep.</source>
        <translation>Diese N-Gramme wurden ohne Rücksicht auf Groß-/Kleinschreibung gezählt. Um sie zu beachten, erstellen Sie das Korpus mit ngram.case=keep.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>any word</source>
        <translation>ein beliebiges Wort</translation>
    </message>
    <message>
        <source>any word (summed)</source>
        <translation>ein beliebiges Wort (summiert)</translation>
    </message>
    <message>
        <source>a word matching “%1”</source>
        <translation>ein Wort nach dem Muster „%1“</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>any number of words</source>
        <translation>beliebig viele Wörter</translation>
    </message>
    <message>
        <source>%1 in any order</source>
        <translation>%1 in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <translation>%1, dann %2</translation>
    </message>
    <message>
        <source>%1; also without the last wildcards</source>
        <translation>%1; auch ohne die letzten Platzhalter</translation>
    </message>
    <message>
        <source>%1 has too many words for phrase search. Split it.</source>
        <translation>%1 hat zu viele Wörter für die Phrasensuche. Bitte aufteilen.</translation>
    </message>
    <message>
        <source>List at most %L1 frequent words.</source>
        <translation>Geben Sie höchstens %L1 häufige Wörter an.</translation>
    </message>
    <message>
        <source>This quotation mark is not closed.</source>
        <translation>Dieses Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>Memory for building (MB)</source>
        <translation>Speicher zum Erstellen (MB)</translation>
    </message>
    <message>
        <source>Work that needs more goes to disk. The default is a quarter of the machine&apos;s memory.</source>
        <translation>Was mehr braucht, wird auf den Datenträger ausgelagert. Standard ist ein Viertel des Arbeitsspeichers.</translation>
    </message>
    <message>
        <source>Shard size (KB)</source>
        <translation>Segmentgröße (KB)</translation>
    </message>
    <message>
        <source>Text is stored in files of about this size. Removing a document rewrites one of them.</source>
        <translation>Text wird in Dateien etwa dieser Größe gespeichert. Beim Entfernen eines Dokuments wird eine davon neu geschrieben.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Read every text file in this format, instead of detecting each one&apos;s own.</source>
        <translation>Alle Textdateien in diesem Format lesen, statt es jeweils zu erkennen.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Such as UTF-8 or windows-1251. A byte-order mark overrides it.</source>
        <translation>Etwa UTF-8 oder windows-1251. Eine Byte-Order-Mark hat Vorrang.</translation>
    </message>
    <message>
        <source>Encodings of single files</source>
        <translation>Kodierung je Datei</translation>
    </message>
    <message>
        <source>Lines of the form FILE=ENCODING, with files named as in the report.</source>
        <translation>Zeilen der Form FILE=ENCODING, mit Dateinamen wie im Bericht.</translation>
    </message>
    <message>
        <source>A document is a</source>
        <translation>Dokumenteinheit</translation>
    </message>
    <message>
        <source>How to divide files that have no records of their own.</source>
        <translation>Wie Dateien ohne eigene Datensätze unterteilt werden.</translation>
    </message>
    <message>
        <source>Text field or column</source>
        <translation>Textfeld/-spalte</translation>
    </message>
    <message>
        <source>Its name, or a column&apos;s number, in JSON and CSV files.</source>
        <translation>Name oder Spaltennummer in JSON- und CSV-Dateien.</translation>
    </message>
    <message>
        <source>Name field or column</source>
        <translation>Namensfeld/-spalte</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Whether CSV files name their columns.</source>
        <translation>Ob CSV-Dateien ihre Spalten benennen.</translation>
    </message>
    <message>
        <source>Only these files</source>
        <translation>Nur diese Dateien</translation>
    </message>
    <message>
        <source>Patterns such as *.txt, one a line.</source>
        <translation>Muster wie *.txt, eines pro Zeile.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Patterns such as README* or drafts/*, one a line.</source>
        <translation>Muster wie README* oder drafts/*, eines pro Zeile.</translation>
    </message>
    <message>
        <source>Project Gutenberg notices</source>
        <translation>Project-Gutenberg-Hinweise</translation>
    </message>
    <message>
        <source>What to do with the header and licence around a book.</source>
        <translation>Was mit Vorspann und Lizenz eines Buchs geschieht.</translation>
    </message>
    <message>
        <source>Contractions in CoNLL-U</source>
        <translation>Kontraktionen in CoNLL-U</translation>
    </message>
    <message>
        <source>Take “du” as it was written, or its parts “de le”.</source>
        <translation>„du“ wie geschrieben übernehmen oder als seine Teile „de le“.</translation>
    </message>
    <message>
        <source>N-gram lengths</source>
        <translation>N-Gramm-Längen</translation>
    </message>
    <message>
        <source>Which n-grams of a counted collection to read.</source>
        <translation>Welche N-Gramme einer Frequenzsammlung gelesen werden.</translation>
    </message>
    <message>
        <source>First year</source>
        <translation>Erstes Jahr</translation>
    </message>
    <message>
        <source>Google Books counts of earlier years are left out.</source>
        <translation>Google-Books-Frequenzen früherer Jahre werden ausgelassen.</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Letztes Jahr</translation>
    </message>
    <message>
        <source>Google Books counts of later years are left out.</source>
        <translation>Google-Books-Frequenzen späterer Jahre werden ausgelassen.</translation>
    </message>
    <message>
        <source>Keep tagged rows</source>
        <translation>Zeilen mit Tags behalten</translation>
    </message>
    <message>
        <source>Google Books rows such as “the_DET” repeat the counts of the plain rows.</source>
        <translation>Google-Books-Zeilen wie „the_DET“ wiederholen die Frequenzen der Zeilen ohne Tags.</translation>
    </message>
    <message>
        <source>How many times its size an archive may unpack to, after the first 256 MB.</source>
        <translation>Auf das Wievielfache seiner Größe ein Archiv nach den ersten 256 MB entpackt werden darf.</translation>
    </message>
    <message>
        <source>Gram length (n)</source>
        <translation>Grammlänge (n)</translation>
    </message>
    <message>
        <source>Words in a block</source>
        <translation>Wörter pro Block</translation>
    </message>
    <message>
        <source>Grams point to blocks of words. Larger blocks make the index smaller and slower.</source>
        <translation>Gramme verweisen auf Wortblöcke. Größere Blöcke machen den Index kleiner und langsamer.</translation>
    </message>
    <message>
        <source>Merge threshold (words)</source>
        <translation>Abgleichschwelle (Wörter)</translation>
    </message>
    <message>
        <source>Merging stops when this few words are left to check. The default weighs each list against the checks that it may save.</source>
        <translation>Der Abgleich endet, wenn nur noch so viele Wörter zu prüfen sind. Standardmäßig wird jede Liste gegen die Prüfungen abgewogen, die sie ersparen kann.</translation>
    </message>
    <message>
        <source>Gap code</source>
        <translation>Abstandscode</translation>
    </message>
    <message>
        <source>How lists are compressed. The split code is as small as Teuhola&apos;s, and quicker to read.</source>
        <translation>Wie Listen komprimiert werden. Der Code „split“ ist so kompakt wie der von Teuhola und schneller zu lesen.</translation>
    </message>
    <message>
        <source>Order of words</source>
        <translation>Wortreihenfolge</translation>
    </message>
    <message>
        <source>Blocks of sorted words share more grams than blocks in the order of first use.</source>
        <translation>Blöcke sortierter Wörter haben mehr gemeinsame Gramme als Blöcke in der Reihenfolge des ersten Vorkommens.</translation>
    </message>
    <message>
        <source>Minimum count</source>
        <translation>Mindestfrequenz</translation>
    </message>
    <message>
        <source>Rarer n-grams are dropped. The default is 2 for text of over five million words, and otherwise 1.</source>
        <translation>Seltenere N-Gramme entfallen. Standard ist 2 bei über fünf Millionen Wörtern Text, sonst 1.</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Groß/klein</translation>
    </message>
    <message>
        <source>Count “The” and “the” together, or keep them apart.</source>
        <translation>„The“ und „the“ zusammen oder getrennt zählen.</translation>
    </message>
    <message>
        <source>Cross sentence ends</source>
        <translation>Über Satzgrenzen</translation>
    </message>
    <message>
        <source>Let an n-gram run on into the next sentence.</source>
        <translation>N-Gramme dürfen in den nächsten Satz reichen.</translation>
    </message>
    <message>
        <source>Word n-grams</source>
        <translation>Wort-N-Gramme</translation>
    </message>
    <message>
        <source>Runs of frequent (f) and rare (r) words that get lists of their own. Smallest is none, balanced is ff,fff and fastest is ff,fr,rf,fff.</source>
        <translation>Folgen häufiger (f) und seltener (r) Wörter, die eigene Listen erhalten. Am kleinsten ist none, ausgewogen ff,fff und am schnellsten ff,fr,rf,fff.</translation>
    </message>
    <message>
        <source>Number of frequent words</source>
        <translation>Anzahl häufiger Wörter</translation>
    </message>
    <message>
        <source>Frequent words</source>
        <translation>Häufige Wörter</translation>
    </message>
    <message>
        <source>Your own list, to use instead of the commonest words.</source>
        <translation>Ihre eigene Liste anstelle der häufigsten Wörter.</translation>
    </message>
    <message>
        <source>Query log</source>
        <translation>Anfrageprotokoll</translation>
    </message>
    <message>
        <source>Keep only the n-grams that these queries would use. Other queries get the same answers, more slowly.</source>
        <translation>Nur die N-Gramme behalten, die diese Anfragen nutzen würden. Andere Anfragen liefern dieselben Ergebnisse, nur langsamer.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Fingerprint rows (f)</source>
        <translation>Fingerabdruckzeilen (f)</translation>
    </message>
    <message>
        <source>Pages of text take the rows in turn. The default follows the size of the text.</source>
        <translation>Die Textseiten belegen die Zeilen reihum. Der Standard richtet sich nach der Textgröße.</translation>
    </message>
    <message>
        <source>Fingerprint columns (o)</source>
        <translation>Fingerabdruckspalten (o)</translation>
    </message>
    <message>
        <source>The bytes in a page of text. The default follows the size of the text.</source>
        <translation>Die Bytes pro Textseite. Der Standard richtet sich nach der Textgröße.</translation>
    </message>
    <message>
        <source>Grow grams above (positions)</source>
        <translation>Gramme verlängern über (Positionen)</translation>
    </message>
    <message>
        <source>A gram that occurs more often is split by its next byte. Less is faster and larger.</source>
        <translation>Ein häufigeres Gramm wird nach seinem nächsten Byte aufgeteilt. Weniger ist schneller und größer.</translation>
    </message>
    <message>
        <source>Longest gram (bytes)</source>
        <translation>Längstes Gramm (Bytes)</translation>
    </message>
    <message>
        <source>Grams start at three bytes and grow no longer than this.</source>
        <translation>Gramme beginnen mit drei Bytes und werden höchstens so lang.</translation>
    </message>
    <message>
        <source>Fold below density</source>
        <translation>Falten unter Dichte</translation>
    </message>
    <message>
        <source>A sparser fingerprint is halved until it is this dense. Values near 0 take very much space.</source>
        <translation>Ein dünner besetzter Fingerabdruck wird halbiert, bis er diese Dichte hat. Werte nahe 0 brauchen sehr viel Platz.</translation>
    </message>
    <message>
        <source>Fold above density</source>
        <translation>Falten über Dichte</translation>
    </message>
    <message>
        <source>A denser fingerprint rules out little, and is halved. This saves space only without position lists.</source>
        <translation>Ein dichterer Fingerabdruck schließt wenig aus und wird halbiert. Das spart nur ohne Positionslisten Platz.</translation>
    </message>
    <message>
        <source>Column dictionary</source>
        <translation>Spaltenwörterbuch</translation>
    </message>
    <message>
        <source>Store equal columns of fingerprints once. This saves space where little is folded, and costs time.</source>
        <translation>Gleiche Spalten von Fingerabdrücken nur einmal speichern. Das spart Platz, wo wenig gefaltet wird, und kostet Zeit.</translation>
    </message>
    <message>
        <source>Word boundaries</source>
        <translation>Wortgrenzen</translation>
    </message>
    <message>
        <source>Find words by Unicode&apos;s rules, or take whatever stands between spaces.</source>
        <translation>Wörter nach den Unicode-Regeln oder nur an Leerzeichen abgrenzen.</translation>
    </message>
    <message>
        <source>Apostrophes</source>
        <translation>Apostrophe</translation>
    </message>
    <message>
        <source>Keep “don&apos;t” as one word, or split “l&apos;eau” in two.</source>
        <translation>„don&apos;t“ als ein Wort behalten oder „l&apos;eau“ in zwei teilen.</translation>
    </message>
    <message>
        <source>Hyphens</source>
        <translation>Bindestriche</translation>
    </message>
    <message>
        <source>Split “well-known” in two, or keep it as one word.</source>
        <translation>„well-known“ in zwei Wörter teilen oder als eines behalten.</translation>
    </message>
    <message>
        <source>a list out of %1</source>
        <translation>eine Liste aus %1</translation>
    </message>
    <message>
        <source>any text</source>
        <translation>beliebiger Text</translation>
    </message>
    <message>
        <source>one entry a line, or @FILE</source>
        <translation>ein Eintrag pro Zeile oder @FILE</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>„%1“ hat nicht die Form KEY=VALUE.</translation>
    </message>
    <message>
        <source>There is no setting “%1”. Valid keys: %2.</source>
        <translation>Es gibt keine Einstellung „%1“. Gültige Schlüssel: %2.</translation>
    </message>
    <message>
        <source>The path is empty.</source>
        <translation>Der Pfad ist leer.</translation>
    </message>
    <message>
        <source>The way to %1 has a name that is not UTF-8.</source>
        <translation>Der Pfad zu %1 enthält einen Namen, der nicht in UTF-8 kodiert ist.</translation>
    </message>
    <message>
        <source>The manifest lists no file “%1”.</source>
        <translation>Das Manifest nennt keine Datei „%1“.</translation>
    </message>
    <message>
        <source>%1 has format %2, from a later Gramscope. This one reads up to format %3.</source>
        <translation>%1 hat das Format %2 eines neueren Gramscope. Diese Version liest bis Format %3.</translation>
    </message>
    <message>
        <source>%1 is not a corpus: it has no %2.</source>
        <translation>%1 ist kein Korpus: %2 fehlt.</translation>
    </message>
    <message>
        <source>its header is wrong</source>
        <translation>der Dateikopf ist fehlerhaft</translation>
    </message>
    <message>
        <source>its table of sections is wrong</source>
        <translation>die Abschnittstabelle ist fehlerhaft</translation>
    </message>
    <message>
        <source>it has no section “%1”</source>
        <translation>der Abschnitt „%1“ fehlt</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>%1 is not a corpus, so it is left as it is.</source>
        <translation>%1 ist kein Korpus und bleibt daher unverändert.</translation>
    </message>
    <message>
        <source>%1 was changed, but the change may not outlast a power cut. %2</source>
        <translation>%1 wurde geändert, doch die Änderung übersteht einen Stromausfall vielleicht nicht. %2</translation>
    </message>
    <message>
        <source>%1 cannot be removed: its folder is read-only.</source>
        <translation>%1 lässt sich nicht entfernen: Der Ordner ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>None of the queries is well formed.</source>
        <translation>Alle Anfragen sind fehlerhaft.</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Am kleinsten</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Am schnellsten</translation>
    </message>
    <message>
        <source>The corpus has too little text to draw queries from.</source>
        <translation>Das Korpus hat zu wenig Text, um Anfragen daraus zu ziehen.</translation>
    </message>
    <message>
        <source>Fingerprint size</source>
        <translation>Fingerabdruckgröße</translation>
    </message>
    <message>
        <source>Folding threshold</source>
        <translation>Faltschwelle</translation>
    </message>
    <message>
        <source>Gram growth</source>
        <translation>Grammverlängerung</translation>
    </message>
    <message>
        <source>Gram length</source>
        <translation>Grammlänge</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>Merge threshold</source>
        <translation>Abgleichschwelle</translation>
    </message>
    <message>
        <source>(a list of %L1)</source>
        <translation>(Liste mit %L1)</translation>
    </message>
    <message>
        <source>The trials kept in %1 are damaged. The next trial replaces them.</source>
        <translation>Die in %1 gespeicherten Tests sind beschädigt. Der nächste Test ersetzt sie.</translation>
    </message>
    <message>
        <source>%1 holds no queries.</source>
        <translation>%1 enthält keine Anfragen.</translation>
    </message>
    <message>
        <source>The history has no queries for this index yet.</source>
        <translation>Der Verlauf enthält noch keine Anfragen für diesen Index.</translation>
    </message>
    <message>
        <source>A word must have 1 to %L1 bytes.</source>
        <translation>Ein Wort muss 1 bis %L1 Bytes haben.</translation>
    </message>
    <message>
        <source>An n-gram must have 1 to %1 words.</source>
        <translation>Ein N-Gramm muss 1 bis %1 Wörter haben.</translation>
    </message>
    <message>
        <source>The counts add up to more than 2^63.</source>
        <translation>Die Summe der Frequenzen übersteigt 2^63.</translation>
    </message>
    <message>
        <source>The distinct words of one corpus may take at most 4 GiB.</source>
        <translation>Die Types eines Korpus dürfen höchstens 4 GiB belegen.</translation>
    </message>
    <message>
        <source>%1k</source>
        <extracomment>Thousands, millions and billions, on the axis of a chart.</extracomment>
        <translation>%1k</translation>
    </message>
    <message>
        <source>%1M</source>
        <translation>%1 Mio.</translation>
    </message>
    <message>
        <source>%1G</source>
        <translation>%1 Mrd.</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>%1 kB</source>
        <translation>%1 kB</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 GB</source>
        <translation>%1 GB</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1%</source>
        <extracomment>A percentage</extracomment>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 (log)</source>
        <translation>%1 (log)</translation>
    </message>
    <message>
        <source>%1 TB</source>
        <translation>%1 TB</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 Treffer</translation>
    </message>
    <message numerus="yes">
        <source>%1 hits</source>
        <translation>
            <numerusform>%1 Treffer</numerusform>
            <numerusform>%1 Treffer</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 word</source>
        <translation>%1 Wort</translation>
    </message>
    <message numerus="yes">
        <source>%1 words</source>
        <translation>
            <numerusform>%1 Wort</numerusform>
            <numerusform>%1 Wörter</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 Dokument</translation>
    </message>
    <message numerus="yes">
        <source>%1 documents</source>
        <translation>
            <numerusform>%1 Dokument</numerusform>
            <numerusform>%1 Dokumente</numerusform>
        </translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>In the corpus</source>
        <translation>Im Korpus</translation>
    </message>
    <message>
        <source>%1 collocate</source>
        <translation>%1 Kollokator</translation>
    </message>
    <message numerus="yes">
        <source>%1 collocates</source>
        <translation>
            <numerusform>%1 Kollokator</numerusform>
            <numerusform>%1 Kollokatoren</numerusform>
        </translation>
    </message>
    <message>
        <source>logDice</source>
        <translation>logDice</translation>
    </message>
    <message>
        <source>Mutual information</source>
        <translation>Mutual Information</translation>
    </message>
    <message>
        <source>t-score</source>
        <translation>t-Score</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-Likelihood</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Wird gezählt…</translation>
    </message>
    <message>
        <source>%1 out of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Per million</source>
        <translation>Pro Mio.</translation>
    </message>
    <message>
        <source>From start to end</source>
        <translation>Von Anfang bis Ende</translation>
    </message>
    <message>
        <source>the top %1 are shown</source>
        <translation>die ersten %1 werden gezeigt</translation>
    </message>
    <message>
        <source>dispersion %1</source>
        <translation>Dispersion %1</translation>
    </message>
    <message>
        <source>N-gram</source>
        <translation>N-Gramm</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Of the occurrences of all rows</source>
        <translation>An den Vorkommen aller Zeilen</translation>
    </message>
    <message>
        <source>%1 n-gram</source>
        <translation>%1 N-Gramm</translation>
    </message>
    <message numerus="yes">
        <source>%1 n-grams</source>
        <translation>
            <numerusform>%1 N-Gramm</numerusform>
            <numerusform>%1 N-Gramme</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 occurrence</source>
        <translation>%1 Vorkommen</translation>
    </message>
    <message numerus="yes">
        <source>%1 occurrences</source>
        <translation>
            <numerusform>%1 Vorkommen</numerusform>
            <numerusform>%1 Vorkommen</numerusform>
        </translation>
    </message>
    <message>
        <source>minimum count %1</source>
        <translation>Mindestfrequenz %1</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>Wie geschrieben</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>Phrase</translation>
    </message>
    <message>
        <source>All words</source>
        <translation>Alle Wörter</translation>
    </message>
    <message>
        <source>Any word</source>
        <translation>Eines der Wörter</translation>
    </message>
    <message>
        <source>%1 for “%2” (%3× here; documents: %4)</source>
        <extracomment>A part of a score: the part, a word, its count in this document, and how many documents hold it</extracomment>
        <translation>%1 für „%2“ (hier %3×; Dokumente: %4)</translation>
    </message>
    <message>
        <source>Score %1 = %2</source>
        <translation>Relevanz %1 = %2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Relevanz</translation>
    </message>
    <message>
        <source>BM25: higher for rare words, many hits and short documents</source>
        <translation>BM25: höher bei seltenen Wörtern, vielen Treffern und kurzen Dokumenten</translation>
    </message>
    <message>
        <source>Found as</source>
        <translation>Gefunden als</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Gries’s DP: 0 if spread evenly, 1 if all in one place</source>
        <translation>DP nach Gries: 0 bei gleichmäßiger Verteilung, 1 wenn alles an einer Stelle steht</translation>
    </message>
    <message>
        <source>Type any text</source>
        <translation>Beliebigen Text eingeben</translation>
    </message>
    <message>
        <source>Several words, even across a line break</source>
        <translation>Mehrere Wörter, auch über Zeilenumbrüche</translation>
    </message>
    <message>
        <source>The end of one word, and the next</source>
        <translation>Ein Wortende und das nächste Wort</translation>
    </message>
    <message>
        <source>Punctuation; no character is special</source>
        <translation>Satzzeichen; kein Zeichen hat eine Sonderfunktion</translation>
    </message>
    <message>
        <source>Type a word or a pattern, such as *ness</source>
        <translation>Wort oder Muster eingeben, etwa *ness</translation>
    </message>
    <message>
        <source>List the words that fit a pattern.</source>
        <translation>Wörter auflisten, die zu einem Muster passen.</translation>
    </message>
    <message>
        <source>Any run of characters</source>
        <translation>Beliebige Zeichenfolge</translation>
    </message>
    <message>
        <source>Any one character</source>
        <translation>Ein beliebiges Zeichen</translation>
    </message>
    <message>
        <source>One of these characters</source>
        <translation>Eines dieser Zeichen</translation>
    </message>
    <message>
        <source>Any character but these</source>
        <translation>Jedes Zeichen außer diesen</translation>
    </message>
    <message>
        <source>One of these parts</source>
        <translation>Einer dieser Teile</translation>
    </message>
    <message>
        <source>A regular expression</source>
        <translation>Ein regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Type up to five words, with * for those you seek</source>
        <translation>Bis zu fünf Wörter eingeben, * für die gesuchten</translation>
    </message>
    <message>
        <source>See which words fill the gaps, commonest first.</source>
        <translation>Sehen, welche Wörter die Lücken füllen, häufigste zuerst.</translation>
    </message>
    <message>
        <source>N-gram list</source>
        <translation>N-Gramm-Liste</translation>
    </message>
    <message>
        <source>Shorter too</source>
        <translation>Auch kürzere</translation>
    </message>
    <message>
        <source>Add n-grams that end before the last wildcards</source>
        <translation>Auch N-Gramme, die vor den letzten Platzhaltern enden</translation>
    </message>
    <message>
        <source>Any one word</source>
        <translation>Ein beliebiges Wort</translation>
    </message>
    <message>
        <source>Any one word, with its rows merged</source>
        <translation>Ein beliebiges Wort, Zeilen summiert</translation>
    </message>
    <message>
        <source>Any number of words</source>
        <translation>Beliebig viele Wörter</translation>
    </message>
    <message>
        <source>One of these words</source>
        <translation>Eines dieser Wörter</translation>
    </message>
    <message>
        <source>These words in any order</source>
        <translation>Diese Wörter in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>Words that fit a pattern</source>
        <translation>Wörter, die zu einem Muster passen</translation>
    </message>
    <message>
        <source>Type words or a &quot;phrase&quot;</source>
        <translation>Wörter oder eine &quot;Phrase&quot; eingeben</translation>
    </message>
    <message>
        <source>Find the documents that fit best.</source>
        <translation>Die passendsten Dokumente finden.</translation>
    </message>
    <message>
        <source>Phrase first</source>
        <translation>Phrase zuerst</translation>
    </message>
    <message>
        <source>Try bare words as a phrase, then all of them, then any</source>
        <translation>Wörter ohne Operatoren erst als Phrase suchen, dann alle, dann einzelne</translation>
    </message>
    <message>
        <source>Score whole phrases</source>
        <translation>Ganze Phrasen werten</translation>
    </message>
    <message>
        <source>Count a phrase as one term, not word by word</source>
        <translation>Eine Phrase als einen Suchbegriff zählen, nicht Wort für Wort</translation>
    </message>
    <message>
        <source>These words, best of all side by side</source>
        <translation>Diese Wörter, am besten nebeneinander</translation>
    </message>
    <message>
        <source>Exactly this phrase</source>
        <translation>Genau diese Phrase</translation>
    </message>
    <message>
        <source>Both words</source>
        <translation>Beide Wörter</translation>
    </message>
    <message>
        <source>One word without the other</source>
        <translation>Ein Wort ohne das andere</translation>
    </message>
    <message>
        <source>Run a sweep or a trial to compare settings.</source>
        <translation>Starten Sie eine Testreihe oder einen Test, um Einstellungen zu vergleichen.</translation>
    </message>
    <message>
        <source>Size against latency</source>
        <translation>Größe und Latenz</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Mean latency</source>
        <translation>Mittlere Latenz</translation>
    </message>
    <message>
        <source>Best trade-off</source>
        <translation>Bester Kompromiss</translation>
    </message>
    <message>
        <source>Nothing is changed until you apply a trial.</source>
        <translation>Nichts wird geändert, bis Sie einen Test übernehmen.</translation>
    </message>
    <message>
        <source>No trial is both smaller and faster.</source>
        <translation>Kein Test ist zugleich kleiner und schneller.</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>Too few queries: %1 needs %2.</source>
        <translation>Zu wenige Anfragen: %1 braucht %2.</translation>
    </message>
    <message>
        <source>Latency by percentile</source>
        <translation>Latenz nach Perzentil</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>Perzentil</translation>
    </message>
    <message>
        <source>No queries yet.</source>
        <translation>Noch keine Anfragen.</translation>
    </message>
    <message>
        <source>Latency over time</source>
        <translation>Latenz im Zeitverlauf</translation>
    </message>
    <message>
        <source>Queries run</source>
        <translation>Ausgeführte Anfragen</translation>
    </message>
    <message>
        <source>The chart shows the first %1 of %2 rows.</source>
        <translation>Das Diagramm zeigt die ersten %1 von %2 Zeilen.</translation>
    </message>
    <message>
        <source>One of its grams occurs nowhere, so there was nothing to check.</source>
        <translation>Eines der Gramme kommt nirgends vor, daher war nichts zu prüfen.</translation>
    </message>
    <message>
        <source>It is a gram or the start of some, so their counts are the answer.</source>
        <translation>Die Anfrage ist ein Gramm oder der Anfang von Grammen; deren Frequenzen sind das Ergebnis.</translation>
    </message>
    <message>
        <source>Its rarest grams left candidates, which were checked in the text.</source>
        <translation>Die seltensten Gramme ließen Kandidaten übrig, die im Text geprüft wurden.</translation>
    </message>
    <message>
        <source>It had so many candidates that reading the text was quicker.</source>
        <translation>Es gab so viele Kandidaten, dass es schneller war, den Text zu lesen.</translation>
    </message>
    <message>
        <source>The index has several parts, and this is the one with the most hits.</source>
        <translation>Der Index hat mehrere Teile; dies ist der mit den meisten Treffern.</translation>
    </message>
    <message>
        <source>From cells to hits</source>
        <translation>Von Zellen zu Treffern</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>Gramme</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>All cells</source>
        <translation>Alle Zellen</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>Mit %1</translation>
    </message>
    <message>
        <source>Density: %1</source>
        <translation>Dichte: %1</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>Lists merged: %1. Words checked: %2, of which false matches: %3.</source>
        <translation>Abgeglichene Listen: %1. Geprüfte Wörter: %2, davon Fehltreffer: %3.</translation>
    </message>
    <message>
        <source>Blocks of words</source>
        <translation>Wortblöcke</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Abgeglichen</translation>
    </message>
    <message>
        <source>Not worth merging</source>
        <translation>Abgleich lohnt nicht</translation>
    </message>
    <message>
        <source>Blocks left after it: %1</source>
        <translation>Danach übrige Blöcke: %1</translation>
    </message>
    <message>
        <source>From words to matches</source>
        <translation>Von Wörtern zu Treffern</translation>
    </message>
    <message>
        <source>Found by binary search</source>
        <translation>Per Binärsuche gefunden</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>A trie whose word order puts the given words first keeps their n-grams together.</source>
        <translation>Ein Trie, dessen Wortreihenfolge mit den vorgegebenen Wörtern beginnt, hält deren N-Gramme beisammen.</translation>
    </message>
    <message>
        <source>N-grams under the given words</source>
        <translation>N-Gramme unter den vorgegebenen Wörtern</translation>
    </message>
    <message>
        <source>All match</source>
        <translation>Alle passen</translation>
    </message>
    <message>
        <source>Checked one by one</source>
        <translation>Einzeln geprüft</translation>
    </message>
    <message>
        <source>Ranges in the trie: %1</source>
        <translation>Bereiche im Trie: %1</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Word n-gram</source>
        <translation>Wort-N-Gramm</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>Documents: %1</source>
        <translation>Dokumente: %1</translation>
    </message>
    <message>
        <source>No word n-gram helps here, so the words&apos; own lists were used.</source>
        <translation>Hier hilft kein Wort-N-Gramm, daher wurden die Listen der einzelnen Wörter genutzt.</translation>
    </message>
    <message>
        <source>Rewritten as %1.</source>
        <translation>Umgeformt zu %1.</translation>
    </message>
    <message>
        <source>Positions in its lists: %1 instead of %2.</source>
        <translation>Positionen in den Listen: %1 statt %2.</translation>
    </message>
    <message>
        <source>Capitals and small letters are being told apart.</source>
        <translation>Groß- und Kleinschreibung wird beachtet.</translation>
    </message>
    <message>
        <source>Ignore case</source>
        <translation>Groß/klein ignorieren</translation>
    </message>
    <message>
        <source>Try “%1”</source>
        <translation>„%1“ versuchen</translation>
    </message>
    <message>
        <source>Try “%1” in %2</source>
        <translation>„%1“ unter „%2“ versuchen</translation>
    </message>
    <message>
        <source>Words below the minimum count are left out.</source>
        <translation>Wörter unter der Mindestfrequenz werden ausgelassen.</translation>
    </message>
    <message>
        <source>Count every word</source>
        <translation>Alle Wörter zählen</translation>
    </message>
    <message>
        <source>A pattern must cover one whole word.</source>
        <translation>Ein Muster muss ein ganzes Wort abdecken.</translation>
    </message>
    <message>
        <source>Only whole words are found. Quotation marks, + and - narrow the search.</source>
        <translation>Nur ganze Wörter werden gefunden. Anführungszeichen, + und - grenzen die Suche ein.</translation>
    </message>
    <message>
        <source>CSV for spreadsheets</source>
        <translation>CSV für Tabellenkalkulation</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>Tabulatorgetrennte Werte</translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation>JSON Lines</translation>
    </message>
    <message>
        <source>Export All Rows</source>
        <translation>Alle Zeilen exportieren</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>The rows could not be exported.</source>
        <translation>Die Zeilen konnten nicht exportiert werden.</translation>
    </message>
    <message>
        <source>Rows exported to %1: %2</source>
        <translation>Nach %1 exportierte Zeilen: %2</translation>
    </message>
    <message>
        <source>It was packed with zstd --long. Unpack it first, with zstd -d --long=31.</source>
        <translation>Die Datei wurde mit zstd --long gepackt. Entpacken Sie sie zuerst mit zstd -d --long=31.</translation>
    </message>
    <message>
        <source>It is a sparse file. Unpack it first.</source>
        <translation>Es ist eine Sparse-Datei. Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <translation>Gelesen als: %1</translation>
    </message>
    <message>
        <source>%1 with the phrase</source>
        <translation>%1 mit der Phrase</translation>
    </message>
    <message>
        <source>Keep Going</source>
        <translation>Weitermachen</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Absatz</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Beibehalten</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Kombiniert</translation>
    </message>
    <message>
        <source>Fingerprints</source>
        <translation>Fingerabdrücke</translation>
    </message>
    <message>
        <source>Sorted</source>
        <translation>Sortiert</translation>
    </message>
    <message>
        <source>By first use</source>
        <translation>Nach Auftreten</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>“verify %1 --repair” rebuilds what it can.</source>
        <translation>„verify %1 --repair“ erstellt neu, was sich neu erstellen lässt.</translation>
    </message>
    <message>
        <source>The program %1 ended unexpectedly.</source>
        <translation>Das Programm %1 wurde unerwartet beendet.</translation>
    </message>
    <message>
        <source>its manifest is larger than %1 MiB</source>
        <translation>das Manifest ist größer als %1 MiB</translation>
    </message>
    <message>
        <source>its manifest lists no files</source>
        <translation>das Manifest nennt keine Dateien</translation>
    </message>
    <message>
        <source>its text cannot be opened</source>
        <translation>der Text lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>its vocabulary cannot be opened</source>
        <translation>das Vokabular lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>There is not enough memory to read %1.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus, um %1 zu lesen.</translation>
    </message>
    <message>
        <source>Reading it made no progress for %1 s.</source>
        <translation>Das Lesen kam %1 s lang nicht voran.</translation>
    </message>
    <message>
        <source>It is damaged, or reading it takes more memory than there is or than %1 MB.</source>
        <translation>Die Datei ist beschädigt, oder das Lesen braucht mehr Arbeitsspeicher als vorhanden oder als %1 MB.</translation>
    </message>
    <message>
        <source>Its markup takes more than %1 MB of memory to parse.</source>
        <translation>Das Auswerten des Markups braucht mehr als %1 MB Arbeitsspeicher.</translation>
    </message>
    <message>
        <source>Its markup takes more than %1 s to parse.</source>
        <translation>Das Auswerten des Markups dauert länger als %1 s.</translation>
    </message>
    <message>
        <source>An element has more than %1 attributes.</source>
        <translation>Ein Element hat mehr als %1 Attribute.</translation>
    </message>
    <message>
        <source>The DOCTYPE cannot be understood.</source>
        <translation>Die DOCTYPE-Deklaration ist unverständlich.</translation>
    </message>
    <message>
        <source>An entity ends inside a tag.</source>
        <translation>Eine Entität endet mitten in einem Tag.</translation>
    </message>
    <message>
        <source>Control characters were read as spaces.</source>
        <translation>Steuerzeichen wurden als Leerzeichen gelesen.</translation>
    </message>
    <message>
        <source>%1 was moved or removed while it was being changed.</source>
        <translation>%1 wurde während der Änderung verschoben oder entfernt.</translation>
    </message>
    <message>
        <source>Only common words so far…</source>
        <translation>Bisher nur häufige Wörter …</translation>
    </message>
    <message>
        <source>%1 found in %2 ms</source>
        <translation>%1 in %2 ms gefunden</translation>
    </message>
    <message>
        <source>%1 has format %2.</source>
        <translation>%1 hat das Format %2.</translation>
    </message>
    <message>
        <source>Builds a corpus again from its sources, or from these.</source>
        <translation>Erstellt ein Korpus neu aus seinen Quellen oder aus den genannten.</translation>
    </message>
    <message>
        <source>Brings a corpus to the present format, from its stored text.</source>
        <translation>Bringt ein Korpus anhand seines gespeicherten Textes ins aktuelle Format.</translation>
    </message>
    <message>
        <source>Shows the hits of any query in their context.</source>
        <translation>Zeigt die Treffer einer beliebigen Abfrage in ihrem Kontext.</translation>
    </message>
    <message>
        <source>Ranks the words that stand near a word, a phrase or the hits of any query.</source>
        <translation>Ordnet die Wörter, die nahe bei einem Wort, einer Phrase oder den Treffern einer Abfrage stehen.</translation>
    </message>
    <message>
        <source>Lists the documents, with their lengths and fields.</source>
        <translation>Listet die Dokumente mit ihren Längen und Feldern auf.</translation>
    </message>
    <message>
        <source>The window takes 0 to %1 words on each side.</source>
        <translation>Das Fenster umfasst 0 bis %1 Wörter auf jeder Seite.</translation>
    </message>
    <message>
        <source>This corpus does not store its running words, and this computer cuts its text into other words than the one that built it. Upgrade the corpus.</source>
        <translation>Dieses Korpus speichert seine laufenden Wörter nicht, und dieser Computer zerlegt seinen Text in andere Wörter als der, auf dem es erstellt wurde. Aktualisieren Sie das Korpus.</translation>
    </message>
    <message>
        <source>This corpus does not know where its sources are. Name them.</source>
        <translation>Dieses Korpus weiß nicht, wo seine Quellen liegen. Geben Sie sie an.</translation>
    </message>
    <message>
        <source>Nothing was changed, as these sources are missing:</source>
        <translation>Es wurde nichts geändert, denn diese Quellen fehlen:</translation>
    </message>
    <message>
        <source>This corpus does not store its tokens. Upgrade the corpus.</source>
        <translation>Dieses Korpus speichert seine Token nicht. Aktualisieren Sie das Korpus.</translation>
    </message>
    <message>
        <source>It was removed from the corpus.</source>
        <translation>Es wurde aus dem Korpus entfernt.</translation>
    </message>
    <message>
        <source>A corpus of format 1 keeps no annotation. Upgrade it before adding such files.</source>
        <translation>Ein Korpus im Format 1 speichert keine Annotation. Aktualisieren Sie es, bevor Sie solche Dateien hinzufügen.</translation>
    </message>
    <message>
        <source>Of tokens and their values, only %L1 bytes and %L2 attributes are kept.</source>
        <translation>Von Token und ihren Werten werden nur %L1 Bytes und %L2 Attribute gespeichert.</translation>
    </message>
    <message>
        <source>its annotation cannot be opened</source>
        <translation>seine Annotation lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>its columns cannot be opened</source>
        <translation>seine Spalten lassen sich nicht öffnen</translation>
    </message>
    <message>
        <source>its fields cannot be opened</source>
        <translation>seine Felder lassen sich nicht öffnen</translation>
    </message>
    <message>
        <source>Tagged text</source>
        <translation>Getaggter Text</translation>
    </message>
    <message>
        <source>Subtitles</source>
        <translation>Untertitel</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>It is the lock file of an office program.</source>
        <translation>Sperrdatei eines Office-Programms.</translation>
    </message>
    <message>
        <source>It was left out, as it unpacks to more than %1 times its size. If that is right, raise the setting input.expansion.</source>
        <translation>Ausgelassen, da entpackt mehr als %1-mal so groß. Wenn das stimmt, erhöhen Sie die Einstellung input.expansion.</translation>
    </message>
    <message>
        <source>“%1” does not give each column a name of its own. Example: word,lemma,-,upos.</source>
        <translation>„%1“ gibt nicht jeder Spalte einen eigenen Namen. Beispiel: word,lemma,-,upos.</translation>
    </message>
    <message>
        <source>Most of its words have been replaced with “_”.</source>
        <translation>Die meisten Wörter sind durch „_“ ersetzt.</translation>
    </message>
    <message>
        <source>Lines that rolling captions repeat were read once.</source>
        <translation>Zeilen, die rollende Untertitel wiederholen, wurden einmal gelesen.</translation>
    </message>
    <message>
        <source>Descriptions in square brackets were left out.</source>
        <translation>Beschreibungen in eckigen Klammern wurden ausgelassen.</translation>
    </message>
    <message>
        <source>A token without a tag was kept as it is.</source>
        <translation>Ein Token ohne Tag wurde unverändert übernommen.</translation>
    </message>
    <message>
        <source>Its columns were taken for %1. If that is wrong, name them in the setting input.columns.</source>
        <translation>Die Spalten wurden als %1 gelesen. Wenn das falsch ist, benennen Sie sie in der Einstellung input.columns.</translation>
    </message>
    <message numerus="yes">
        <source>It has %n column(s), but the names are %1.</source>
        <translation>
            <numerusform>Es gibt %n Spalte, aber die Namen sind %1.</numerusform>
            <numerusform>Es gibt %n Spalten, aber die Namen sind %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The row has no word, and was left out.</source>
        <translation>Die Zeile hat kein Wort und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The top and bottom margins of its pages were left out.</source>
        <translation>Der obere und der untere Rand der Seiten wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Its part “%1” is in a format that is not read. Open the file in Word and save it again.</source>
        <translation>Der Teil „%1“ hat ein Format, das nicht gelesen wird. Öffnen Sie die Datei in Word und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>Raised numbers were taken for the marks of notes or verses, and left out.</source>
        <translation>Hochgestellte Zahlen wurden für Fußnotenzeichen oder Versnummern gehalten und ausgelassen.</translation>
    </message>
    <message>
        <source>A tag, comment, script or the like is never closed, and hides the rest of the page.</source>
        <translation>Ein Tag, Kommentar, Skript oder Ähnliches wird nie geschlossen und verdeckt den Rest der Seite.</translation>
    </message>
    <message>
        <source>Its title, author and date cannot be read. %1</source>
        <translation>Titel, Autor und Datum können nicht gelesen werden. %1</translation>
    </message>
    <message>
        <source>Its headers cannot be understood.</source>
        <translation>Die Kopfzeilen sind unverständlich.</translation>
    </message>
    <message>
        <source>Attachments were left out.</source>
        <translation>Anhänge wurden ausgelassen.</translation>
    </message>
    <message>
        <source>A part of the message is missing or has no end.</source>
        <translation>Ein Teil der Nachricht fehlt oder hat kein Ende.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more: %2</source>
        <translation>
            <numerusform>%1 und %n weitere: %2</numerusform>
            <numerusform>%1 und %n weitere: %2</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Bytes outside any record were left out.</source>
        <translation>Bytes außerhalb der Datensätze wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Errors and redirections were left out.</source>
        <translation>Fehler und Weiterleitungen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>What is neither HTML nor plain text was left out.</source>
        <translation>Was weder HTML noch reiner Text ist, wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The archive holds only the start of the page.</source>
        <translation>Das Archiv enthält nur den Anfang der Seite.</translation>
    </message>
    <message>
        <source>Page headers and numbers were left out.</source>
        <translation>Kopfzeilen und Seitenzahlen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Some of the text looks like gibberish: a font may not say which letters it shows. Check the text, which may need text recognition.</source>
        <translation>Ein Teil des Textes sieht nach Zeichensalat aus: Eine Schrift gibt womöglich nicht an, welche Buchstaben sie zeigt. Prüfen Sie den Text; vielleicht braucht er eine Texterkennung.</translation>
    </message>
    <message>
        <source>It is attached to a PDF. To have it read, save it as a file of its own.</source>
        <translation>Anhang eines PDFs. Speichern Sie ihn als eigene Datei, damit er gelesen wird.</translation>
    </message>
    <message>
        <source>Project Gutenberg&apos;s header and licence were left out, and any underscores for italics.</source>
        <translation>Vorspann und Lizenz von Project Gutenberg wurden ausgelassen, ebenso etwaige Unterstriche für Kursivschrift.</translation>
    </message>
    <message>
        <source>Its format, %1, is not read. Convert it to one that is: %2.</source>
        <translation>Das Format %1 wird nicht gelesen. Wandeln Sie die Datei in ein lesbares um: %2.</translation>
    </message>
    <message>
        <source>Read as plain text, codes included, though it looks like %1.</source>
        <translation>Als reiner Text gelesen, samt Codes, obwohl es wie %1 aussieht.</translation>
    </message>
    <message>
        <source>Bytes that do not fit its code page were replaced.</source>
        <translation>Bytes, die nicht zur Codepage passen, wurden ersetzt.</translation>
    </message>
    <message>
        <source>A sheet has more than %1 columns.</source>
        <translation>Ein Tabellenblatt hat mehr als %1 Spalten.</translation>
    </message>
    <message>
        <source>Its only column was taken for the text.</source>
        <translation>Die einzige Spalte wurde als Text genommen.</translation>
    </message>
    <message>
        <source>Cells to the right of the table were left out.</source>
        <translation>Zellen rechts von der Tabelle wurden ausgelassen.</translation>
    </message>
    <message>
        <source>A formula has no stored result. Open and save the file to get one.</source>
        <translation>Eine Formel hat kein gespeichertes Ergebnis. Öffnen und speichern Sie die Datei, um eines zu erhalten.</translation>
    </message>
    <message>
        <source>A cell refers to text that is missing.</source>
        <translation>Eine Zelle verweist auf Text, der fehlt.</translation>
    </message>
    <message>
        <source>The row has no text, so its document is empty.</source>
        <translation>Die Zeile hat keinen Text, ihr Dokument ist daher leer.</translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation>Blatt „%1“: %2</translation>
    </message>
    <message>
        <source>“%1” is not a kind of query. Valid values: %2.</source>
        <translation>„%1“ ist keine Abfrageart. Gültige Werte: %2.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Sortierung</translation>
    </message>
    <message>
        <source>By frequency</source>
        <translation>Nach Frequenz</translation>
    </message>
    <message>
        <source>By alphabet</source>
        <translation>Alphabetisch</translation>
    </message>
    <message>
        <source>By ending</source>
        <translation>Rückläufig</translation>
    </message>
    <message>
        <source>By length</source>
        <translation>Nach Länge</translation>
    </message>
    <message>
        <source>“%1” is not an option of %2 queries.</source>
        <translation>„%1“ ist keine Option von Abfragen der Art %2.</translation>
    </message>
    <message>
        <source>Columns of vertical text</source>
        <translation>Spalten von Vertikaltext</translation>
    </message>
    <message>
        <source>Their names, such as word,lemma,upos. A column named - is left out.</source>
        <translation>Ihre Namen, etwa word,lemma,upos. Eine Spalte namens - wird ausgelassen.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>In Turkish and Azerbaijani, I is the capital of ı and not of i.</source>
        <translation>Im Türkischen und Aserbaidschanischen ist I der Großbuchstabe zu ı und nicht zu i.</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Azerbaijani</source>
        <translation>Aserbaidschanisch</translation>
    </message>
    <message>
        <source>Its charts and embedded objects were left out.</source>
        <translation>Diagramme und eingebettete Objekte wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Sets the documents&apos; fields from a table.</source>
        <translation>Setzt die Felder der Dokumente aus einer Tabelle.</translation>
    </message>
    <message>
        <source>Saves a filter by name, or lists those that are saved. An empty one is forgotten.</source>
        <translation>Speichert einen Filter unter einem Namen oder listet die gespeicherten auf. Ein leerer wird vergessen.</translation>
    </message>
    <message>
        <source>Counts the hits of any query by document, by a field or by what they matched.</source>
        <translation>Zählt die Treffer einer Anfrage nach Dokument, nach einem Feld oder nach dem Gefundenen.</translation>
    </message>
    <message>
        <source>Ranks the words or n-grams that are typical of some documents.</source>
        <translation>Ordnet die Wörter oder N-Gramme, die für bestimmte Dokumente typisch sind.</translation>
    </message>
    <message>
        <source>No document passes the filter “%1”.</source>
        <translation>Kein Dokument besteht den Filter „%1“.</translation>
    </message>
    <message>
        <source>The chosen documents have no words.</source>
        <translation>Die gewählten Dokumente enthalten keine Wörter.</translation>
    </message>
    <message>
        <source>There is nothing to compare with. Choose some of the documents, or another reference.</source>
        <translation>Es gibt nichts zu vergleichen. Wählen Sie einen Teil der Dokumente oder eine andere Referenz.</translation>
    </message>
    <message>
        <source>%1 has no n-grams of that length.</source>
        <translation>%1 hat keine N-Gramme dieser Länge.</translation>
    </message>
    <message>
        <source>A step is a whole number, or month.</source>
        <translation>Ein Schritt ist eine ganze Zahl oder month.</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be listed at once. Raise the minimum count.</source>
        <translation>Mehr als %L1 Zeilen lassen sich nicht auf einmal auflisten. Erhöhen Sie die Mindestanzahl.</translation>
    </message>
    <message>
        <source>The two sides seem to cut words differently: “%1” is one word on only one of them.</source>
        <translation>Die beiden Seiten scheinen Wörter verschieden zu trennen: „%1“ ist nur auf einer ein einziges Wort.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>The two sides cut words differently: %1.</source>
        <translation>Die beiden Seiten trennen Wörter verschieden: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file name(s) do not fit the pattern, and gave no fields.</source>
        <translation>
            <numerusform>%Ln Dateiname passt nicht zum Muster und ergab keine Felder.</numerusform>
            <numerusform>%Ln Dateinamen passen nicht zum Muster und ergaben keine Felder.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its list of sources, tables of fields, saved subcorpora and tuning trials were damaged, and are lost.</source>
        <translation>Quellenliste, Feldtabellen, gespeicherte Teilkorpora und Abstimmungsversuche waren beschädigt und sind verloren.</translation>
    </message>
    <message>
        <source>This corpus does not store its fields. Upgrade the corpus.</source>
        <translation>Dieses Korpus speichert seine Felder nicht. Aktualisieren Sie das Korpus.</translation>
    </message>
    <message>
        <source>No row of %1 names a document. Its first column has %2; the documents are %3.</source>
        <translation>Keine Zeile von %1 nennt ein Dokument. Die erste Spalte enthält %2; die Dokumente heißen %3.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) name no document, or one that another row names: %1</source>
        <translation>
            <numerusform>%Ln Zeile nennt kein Dokument oder eines, das eine andere Zeile nennt: %1</numerusform>
            <numerusform>%Ln Zeilen nennen kein Dokument oder eines, das eine andere Zeile nennt: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln document(s) have no row: %1</source>
        <translation>
            <numerusform>%Ln Dokument hat keine Zeile: %1</numerusform>
            <numerusform>%Ln Dokumente haben keine Zeile: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>A subcorpus needs a name.</source>
        <translation>Ein Teilkorpus braucht einen Namen.</translation>
    </message>
    <message>
        <source>The filter refers to itself, or is nested too deeply.</source>
        <translation>Der Filter verweist auf sich selbst oder ist zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>No subcorpus has been saved.</source>
        <translation>Es wurde kein Teilkorpus gespeichert.</translation>
    </message>
    <message>
        <source>No subcorpus is saved as “%1”. There are: %2.</source>
        <translation>Kein Teilkorpus ist als „%1“ gespeichert. Es gibt: %2.</translation>
    </message>
    <message>
        <source>The documents have no field “%1”. They have: %2.</source>
        <translation>Die Dokumente haben kein Feld „%1“. Sie haben: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a pattern such as {year}-{author}.txt.</source>
        <translation>„%1“ ist kein Muster wie {year}-{author}.txt.</translation>
    </message>
    <message>
        <source>Only its first sheet was read.</source>
        <translation>Nur das erste Blatt wurde gelesen.</translation>
    </message>
    <message>
        <source>A table of fields needs a header, and rows with a document&apos;s name and its values.</source>
        <translation>Eine Feldtabelle braucht eine Kopfzeile und Zeilen mit dem Namen eines Dokuments und seinen Werten.</translation>
    </message>
    <message>
        <source>Line %1 has more cells than the header.</source>
        <translation>Zeile %1 hat mehr Zellen als die Kopfzeile.</translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation>%1 ist keine Datei.</translation>
    </message>
    <message>
        <source>It holds more than one file.</source>
        <translation>Sie enthält mehr als eine Datei.</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be listed at once. Give another word.</source>
        <translation>Mehr als %L1 Zeilen lassen sich nicht auf einmal auflisten. Geben Sie ein weiteres Wort an.</translation>
    </message>
    <message>
        <source>“%1” must end in a number of words, as in top:100.</source>
        <translation>„%1“ muss auf eine Anzahl Wörter enden, wie in top:100.</translation>
    </message>
    <message>
        <source>%1 has no words.</source>
        <translation>%1 enthält keine Wörter.</translation>
    </message>
    <message>
        <source>Fields in file names</source>
        <translation>Felder in Dateinamen</translation>
    </message>
    <message>
        <source>A pattern such as {year}-{author}.txt, where * stands for anything else.</source>
        <translation>Ein Muster wie {year}-{author}.txt, in dem * für alles Übrige steht.</translation>
    </message>
    <message>
        <source>Distinct words</source>
        <translation>Verschiedene Wörter</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Vielfalt</translation>
    </message>
    <message>
        <source>MATTR: the mean share of distinct words in each stretch of %1 words</source>
        <translation>MATTR: der mittlere Anteil verschiedener Wörter in jedem Abschnitt von %1 Wörtern</translation>
    </message>
    <message>
        <source>Hits per million words</source>
        <translation>Treffer pro Million Wörter</translation>
    </message>
    <message>
        <source>Hits per million words, where they are highest</source>
        <translation>Treffer pro Million Wörter, wo sie am höchsten sind</translation>
    </message>
    <message>
        <source>Little text</source>
        <translation>Wenig Text</translation>
    </message>
    <message>
        <source>Uncertain: only %1</source>
        <translation>Unsicher: nur %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(ohne)</translation>
    </message>
    <message>
        <source>Matched %1</source>
        <translation>Gefunden: %1</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>Schlüsselwort</translation>
    </message>
    <message>
        <source>How sure the difference is</source>
        <translation>Wie sicher der Unterschied ist</translation>
    </message>
    <message>
        <source>How large the difference is</source>
        <translation>Wie groß der Unterschied ist</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Ref. documents</source>
        <translation>Ref.-Dokumente</translation>
    </message>
    <message>
        <source>%1 rarer in %2 (%3) than in %4 (%5)</source>
        <translation>%1 seltener: %2 (%3) gegenüber %4 (%5)</translation>
    </message>
    <message>
        <source>%1 commoner in %2 (%3) than in %4 (%5)</source>
        <translation>%1 häufiger: %2 (%3) gegenüber %4 (%5)</translation>
    </message>
    <message>
        <source>The strongest, per million words</source>
        <translation>Die stärksten, pro Million Wörter</translation>
    </message>
    <message>
        <source>A count of 0 is drawn as one half.</source>
        <translation>Die Anzahl 0 wird als ein halb gezeichnet.</translation>
    </message>
    <message>
        <source>Equally common</source>
        <translation>Gleich häufig</translation>
    </message>
    <message>
        <source>the rest</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>Chi-squared</source>
        <translation>Chi-Quadrat</translation>
    </message>
    <message>
        <source>Log ratio</source>
        <translation>Log Ratio</translation>
    </message>
    <message>
        <source>Simple maths</source>
        <translation>Simple Maths</translation>
    </message>
    <message>
        <source>Only the first documents so far…</source>
        <translation>Bisher nur die ersten Dokumente…</translation>
    </message>
    <message>
        <source>Only the chosen documents are searched.</source>
        <translation>Nur die gewählten Dokumente werden durchsucht.</translation>
    </message>
    <message>
        <source>Search all documents</source>
        <translation>Alle Dokumente durchsuchen</translation>
    </message>
    <message>
        <source>Stop words are left out.</source>
        <translation>Stoppwörter werden ausgelassen.</translation>
    </message>
    <message>
        <source>--%1 needs --kind.</source>
        <translation>--%1 braucht --kind.</translation>
    </message>
    <message>
        <source>%1: A cell of a workbook takes %L2 characters at most. Choose another format.</source>
        <translation>%1: Eine Zelle einer Arbeitsmappe fasst höchstens %L2 Zeichen. Wählen Sie ein anderes Format.</translation>
    </message>
    <message>
        <source>Rows %1</source>
        <translation>Zeilen %1</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Angaben</translation>
    </message>
    <message>
        <source>The list of lemmas has a line that is neither like “go -&gt; goes, went” nor a lemma and a form: %1</source>
        <translation>Die Lemmaliste hat eine Zeile, die weder wie „go -&gt; goes, went“ aussieht noch aus Lemma und Form besteht: %1</translation>
    </message>
    <message>
        <source>This corpus has no attribute “%1”. It has: %2.</source>
        <translation>Dieses Korpus hat kein Attribut „%1“. Es hat: %2.</translation>
    </message>
    <message>
        <source>To get lemmas, build it with a list of lemmas.</source>
        <translation>Für Lemmata erstellen Sie es mit einer Lemmaliste.</translation>
    </message>
    <message>
        <source>“%1” is not an index. Valid values: substring, lexicon, ngram, phrase, cql.</source>
        <translation>„%1“ ist kein Index. Gültige Werte: substring, lexicon, ngram, phrase, cql.</translation>
    </message>
    <message>
        <source>CQL</source>
        <translation>CQL</translation>
    </message>
    <message>
        <source>Indexing tokens</source>
        <translation>Token werden indexiert</translation>
    </message>
    <message>
        <source>List of lemmas</source>
        <translation>Lemmaliste</translation>
    </message>
    <message numerus="yes">
        <source>%Ln form(s) stand under several lemmas, and count under the first: %1</source>
        <translation>
            <numerusform>%Ln Form steht unter mehreren Lemmata und zählt zum ersten: %1</numerusform>
            <numerusform>%Ln Formen stehen unter mehreren Lemmata und zählen zum ersten: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The labels can stand at too many places. Shorten the gaps, or add “within s”.</source>
        <translation>Die Marken können an zu vielen Stellen stehen. Kürzen Sie die Lücken oder ergänzen Sie „within s“.</translation>
    </message>
    <message>
        <source>To search for a sign such as ? or (, put \ before it.</source>
        <translation>Um ein Zeichen wie ? oder ( zu suchen, setzen Sie \ davor.</translation>
    </message>
    <message>
        <source>A value in quotation marks is due here.</source>
        <translation>Hier fehlt ein Wert in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Say which token is meant, as in match.%1, or with a label.</source>
        <translation>Geben Sie an, welches Token gemeint ist, etwa mit match.%1 oder einer Marke.</translation>
    </message>
    <message>
        <source>No token before this has the label “%1”.</source>
        <translation>Kein Token davor hat die Marke „%1“.</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Diese Klammer schließt nichts.</translation>
    </message>
    <message>
        <source>“%1” is not supported.</source>
        <translation>„%1“ wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>What is asked of a token stands in square brackets, as in [lemma=&quot;go&quot;].</source>
        <translation>Bedingungen an ein Token stehen in eckigen Klammern, etwa [lemma=&quot;go&quot;].</translation>
    </message>
    <message>
        <source>A word stands in quotation marks, as in &quot;%1&quot;.</source>
        <translation>Ein Wort steht in Anführungszeichen, etwa &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A token is due here, such as &quot;word&quot; or [].</source>
        <translation>Hier fehlt ein Token, etwa &quot;Wort&quot; oder [].</translation>
    </message>
    <message>
        <source>“%1” is due here.</source>
        <translation>Hier fehlt „%1“.</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>Klammern sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The structures are s for a sentence, p for a paragraph, and text or doc.</source>
        <translation>Die Strukturen sind s für Satz, p für Absatz sowie text oder doc.</translation>
    </message>
    <message>
        <source>Fields are asked for at the end, as in: within &lt;text year=&quot;1900&quot;/&gt;.</source>
        <translation>Felder werden am Ende abgefragt, etwa: within &lt;text year=&quot;1900&quot;/&gt;.</translation>
    </message>
    <message>
        <source>An attribute and its value are due here, as in word=&quot;owl&quot;.</source>
        <translation>Hier fehlen ein Attribut und sein Wert, etwa word=&quot;Eule&quot;.</translation>
    </message>
    <message>
        <source>= or != is due here, and then a value in quotation marks.</source>
        <translation>Hier fehlt = oder != und danach ein Wert in Anführungszeichen.</translation>
    </message>
    <message>
        <source>This query can match no token at all. Make one of its tokens required.</source>
        <translation>Diese Anfrage kann auch auf gar kein Token passen. Machen Sie eines ihrer Token zur Pflicht.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Dieses Anführungszeichen wird nie geschlossen.</translation>
    </message>
    <message>
        <source>The flags are %c to ignore case, %d to ignore accents, and %l for literal text.</source>
        <translation>Die Schalter sind %c für beliebige Schreibung, %d für beliebige Akzente und %l für wörtlichen Text.</translation>
    </message>
    <message>
        <source>the document’s %1</source>
        <translation>%1 des Dokuments</translation>
    </message>
    <message>
        <source>the first token’s %1</source>
        <translation>%1 des ersten Tokens</translation>
    </message>
    <message>
        <source>the last token’s %1</source>
        <translation>%1 des letzten Tokens</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 does not fit the expression %2</source>
        <translation>%1 passt nicht zum Ausdruck %2</translation>
    </message>
    <message>
        <source>%1 fits the expression %2</source>
        <translation>%1 passt zum Ausdruck %2</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 ist nicht %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>%1 in any case</source>
        <translation>%1, groß oder klein</translation>
    </message>
    <message>
        <source>%1 with any accents</source>
        <translation>%1 mit beliebigen Akzenten</translation>
    </message>
    <message>
        <source>%1 is left out</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 is there</source>
        <translation>%1 ist vorhanden</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>the start of a sentence</source>
        <translation>Satzanfang</translation>
    </message>
    <message>
        <source>the start of a paragraph</source>
        <translation>Absatzanfang</translation>
    </message>
    <message>
        <source>the start of a document</source>
        <translation>Dokumentanfang</translation>
    </message>
    <message>
        <source>the end of a sentence</source>
        <translation>Satzende</translation>
    </message>
    <message>
        <source>the end of a paragraph</source>
        <translation>Absatzende</translation>
    </message>
    <message>
        <source>the end of a document</source>
        <translation>Dokumentende</translation>
    </message>
    <message>
        <source>%1 (any number, or none)</source>
        <translation>%1 (beliebig oft oder gar nicht)</translation>
    </message>
    <message>
        <source>%2 (%1 or more)</source>
        <translation>%2 (%1 oder mehr)</translation>
    </message>
    <message>
        <source>%2 (%1 of them)</source>
        <translation>%2 (%1-mal)</translation>
    </message>
    <message>
        <source>%1 (optional)</source>
        <translation>%1 (optional)</translation>
    </message>
    <message>
        <source>%3 (%1 to %2 of them)</source>
        <translation>%3 (%1- bis %2-mal)</translation>
    </message>
    <message>
        <source>any token</source>
        <translation>ein beliebiges Token</translation>
    </message>
    <message>
        <source>a token where %1</source>
        <translation>ein Token, für das gilt: %1</translation>
    </message>
    <message>
        <source>%1, called %2</source>
        <translation>%1, genannt %2</translation>
    </message>
    <message>
        <source>%1, or else %2</source>
        <translation>%1 oder aber %2</translation>
    </message>
    <message>
        <source>%1, all in one sentence</source>
        <translation>%1, alles in einem Satz</translation>
    </message>
    <message>
        <source>%1, all in one paragraph</source>
        <translation>%1, alles in einem Absatz</translation>
    </message>
    <message>
        <source>%1, provided that %2</source>
        <translation>%1, sofern gilt: %2</translation>
    </message>
    <message>
        <source>Finds the longest runs of %1.</source>
        <translation>Findet die längsten Folgen von: %1.</translation>
    </message>
    <message>
        <source>Finds %1.</source>
        <translation>Findet: %1.</translation>
    </message>
    <message>
        <source>%1 never occurs in this corpus.</source>
        <translation>%1 kommt in diesem Korpus nie vor.</translation>
    </message>
    <message>
        <source>Finds tokens by their words, lemmas and parts of speech.</source>
        <translation>Findet Token nach Wort, Lemma und Wortart.</translation>
    </message>
    <message>
        <source>Type tokens, such as &quot;in&quot; [] &quot;house&quot;, or [ for attributes</source>
        <translation>Token eingeben, etwa &quot;in&quot; [] &quot;Haus&quot;, oder [ für Attribute</translation>
    </message>
    <message>
        <source>Find sequences of words, lemmas and parts of speech.</source>
        <translation>Folgen von Wörtern, Lemmata und Wortarten finden.</translation>
    </message>
    <message>
        <source>A part of speech, then any form of a word</source>
        <translation>Eine Wortart, dann jede Form eines Wortes</translation>
    </message>
    <message>
        <source>Two words, with any token between</source>
        <translation>Zwei Wörter mit einem Token dazwischen</translation>
    </message>
    <message>
        <source>A regular expression, in any case</source>
        <translation>Ein regulärer Ausdruck, groß oder klein</translation>
    </message>
    <message>
        <source>A gap, inside one sentence</source>
        <translation>Eine Lücke, innerhalb eines Satzes</translation>
    </message>
    <message>
        <source>The start of a sentence</source>
        <translation>Der Anfang eines Satzes</translation>
    </message>
    <message>
        <source>The same word twice</source>
        <translation>Zweimal dasselbe Wort</translation>
    </message>
    <message>
        <source>Each value must cover a whole token, and case matters unless %c follows it.</source>
        <translation>Jeder Wert muss ein ganzes Token abdecken; die Schreibung zählt, wenn nicht %c folgt.</translation>
    </message>
    <message>
        <source>Either word</source>
        <translation>Eines der Wörter</translation>
    </message>
    <message>
        <source>Rare ones too</source>
        <translation>Auch seltene</translation>
    </message>
    <message>
        <source>Count the n-grams that are too rare for the index in the text</source>
        <translation>N-Gramme, die für den Index zu selten sind, im Text zählen</translation>
    </message>
    <message>
        <source>N-grams are whole words, and may end with their sentence.</source>
        <translation>N-Gramme bestehen aus ganzen Wörtern und enden womöglich mit ihrem Satz.</translation>
    </message>
    <message>
        <source>Within %1 words</source>
        <translation>Innerhalb von %1 Wörtern</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Find bare words in any order, with at most so many others among them</source>
        <translation>Bloße Wörter in beliebiger Folge finden, mit höchstens so vielen anderen dazwischen</translation>
    </message>
    <message>
        <source>Any distance</source>
        <translation>Beliebiger Abstand</translation>
    </message>
    <message>
        <source>In any order, with up to three words among them</source>
        <translation>In beliebiger Folge, mit bis zu drei Wörtern dazwischen</translation>
    </message>
    <message>
        <source>Exact text</source>
        <translation>Genauer Text</translation>
    </message>
    <message>
        <source>Loose text</source>
        <translation>Toleranter Text</translation>
    </message>
    <message>
        <source>Pass over differences in spacing, quotation marks, dashes and ligatures</source>
        <translation>Unterschiede bei Leerraum, Anführungszeichen, Strichen und Ligaturen übergehen</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Such as colou?r or \d{4}</source>
        <translation>Etwa colou?r oder \d{4}</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Ganze Wörter</translation>
    </message>
    <message>
        <source>Keep the hits that cut no word</source>
        <translation>Nur Treffer behalten, die kein Wort zerschneiden</translation>
    </message>
    <message>
        <source>Find any run of characters.</source>
        <translation>Jede Zeichenfolge finden.</translation>
    </message>
    <message>
        <source>Also inside words</source>
        <translation>Auch innerhalb von Wörtern</translation>
    </message>
    <message>
        <source>There are no wildcards here, unless the query is read as a regular expression.</source>
        <translation>Hier gibt es keine Platzhalter, außer die Anfrage wird als regulärer Ausdruck gelesen.</translation>
    </message>
    <message>
        <source>Ignore accents</source>
        <translation>Ohne Akzente</translation>
    </message>
    <message>
        <source>Take é for e, and pass over Hebrew and Arabic vowel points</source>
        <translation>é wie e behandeln und hebräische und arabische Vokalzeichen übergehen</translation>
    </message>
    <message>
        <source>No class of characters has this name.</source>
        <translation>Keine Zeichenklasse hat diesen Namen.</translation>
    </message>
    <message>
        <source>This is not a file of settings.</source>
        <translation>Dies ist keine Datei mit Einstellungen.</translation>
    </message>
    <message>
        <source>Bitmaps for common values</source>
        <translation>Bitmaps für häufige Werte</translation>
    </message>
    <message>
        <source>A value gets a bitmap if one token in so many has it. With 0 none does.</source>
        <translation>Ein Wert erhält eine Bitmap, wenn ihn eines von so vielen Token hat. Bei 0 erhält keiner eine.</translation>
    </message>
    <message>
        <source>Lists for other values</source>
        <translation>Listen für andere Werte</translation>
    </message>
    <message>
        <source>Without them, a search for such a value reads all tokens.</source>
        <translation>Ohne sie liest die Suche nach einem solchen Wert alle Token.</translation>
    </message>
    <message>
        <source>Gives lemmas to text that has none. Lines such as “go -&gt; goes, went”, or a lemma and a form.</source>
        <translation>Gibt Text ohne Lemmata welche. Zeilen wie „go -&gt; goes, went“ oder ein Lemma und eine Form.</translation>
    </message>
    <message>
        <source>Unpacking limit (times the size)</source>
        <translation>Entpackgrenze (Vielfaches der Größe)</translation>
    </message>
    <message>
        <source>A match is longer than 4 GB.</source>
        <translation>Ein Treffer ist länger als 4 GB.</translation>
    </message>
    <message>
        <source>The query has only characters that are being ignored.</source>
        <translation>Die Anfrage enthält nur Zeichen, die übergangen werden.</translation>
    </message>
    <message>
        <source>Bitmaps</source>
        <translation>Bitmaps</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be sorted on this column.</source>
        <translation>Mehr als %L1 Zeilen lassen sich nach dieser Spalte nicht sortieren.</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Markierung</translation>
    </message>
    <message>
        <source>Press a letter or digit to give a line a category, Delete to strike it out, or Space to clear it.</source>
        <translation>Buchstabe oder Ziffer gibt der Zeile eine Kategorie, Entf streicht sie, die Leertaste hebt das auf.</translation>
    </message>
    <message>
        <source>Only stored n-grams so far. Counting the rarer ones…</source>
        <translation>Bisher nur gespeicherte N-Gramme. Die selteneren werden gezählt…</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Unbeaten</source>
        <translation>Ungeschlagen</translation>
    </message>
    <message>
        <source>The index found its literal pieces, and it was tried around them.</source>
        <translation>Der Index fand seine wörtlichen Teile, und in deren Umgebung wurde er geprüft.</translation>
    </message>
    <message>
        <source>The index was asked for each way in which the text spells it.</source>
        <translation>Der Index wurde nach jeder Schreibweise gefragt, die im Text vorkommt.</translation>
    </message>
    <message>
        <source>It has no rare literal piece, so %1 of text were read on all cores.</source>
        <translation>Er hat keinen seltenen wörtlichen Teil, daher wurden %1 Text auf allen Kernen gelesen.</translation>
    </message>
    <message>
        <source>Reading %1 of text was quicker than asking the index.</source>
        <translation>%1 Text zu lesen ging schneller, als den Index zu fragen.</translation>
    </message>
    <message>
        <source>From places to hits</source>
        <translation>Von Stellen zu Treffern</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Stellen</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Gezählt</translation>
    </message>
    <message>
        <source>Checked in the text</source>
        <translation>Im Text geprüft</translation>
    </message>
    <message>
        <source>As it was typed: %1</source>
        <translation>Wie eingegeben: %1</translation>
    </message>
    <message>
        <source>The search started at its rarest token, %1, and looked around each of its places.</source>
        <translation>Die Suche begann beim seltensten Token, %1, und prüfte die Umgebung jeder seiner Stellen.</translation>
    </message>
    <message>
        <source>The search started at all tokens at once, with a bit for each, since that was quicker than trying the places of any one.</source>
        <translation>Die Suche begann bei allen Token zugleich, mit einem Bit für jedes, weil das schneller war, als die Stellen eines einzelnen zu prüfen.</translation>
    </message>
    <message>
        <source>The search started at each token in turn: the query has no rare token, and too many states for bitmaps.</source>
        <translation>Die Suche begann der Reihe nach bei jedem Token: Die Anfrage hat kein seltenes Token und zu viele Zustände für Bitmaps.</translation>
    </message>
    <message>
        <source>From tokens to hits</source>
        <translation>Von Token zu Treffern</translation>
    </message>
    <message>
        <source>All tokens</source>
        <translation>Alle Token</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Beginn: %1</translation>
    </message>
    <message>
        <source>Places at which a match got past this token</source>
        <translation>Stellen, an denen ein Treffer über dieses Token hinauskam</translation>
    </message>
    <message>
        <source>Tried with labels</source>
        <translation>Mit Marken geprüft</translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation>Vergleiche</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>From lists</source>
        <translation>Aus Listen</translation>
    </message>
    <message>
        <source>From bitmaps</source>
        <translation>Aus Bitmaps</translation>
    </message>
    <message>
        <source>From the column</source>
        <translation>Aus der Spalte</translation>
    </message>
    <message>
        <source>Distinct values: %1</source>
        <translation>Verschiedene Werte: %1</translation>
    </message>
    <message>
        <source>The index does not hold these n-grams, so they were counted in the running words.</source>
        <translation>Der Index enthält diese N-Gramme nicht, daher wurden sie im laufenden Text gezählt.</translation>
    </message>
    <message>
        <source>Turn off “%1”</source>
        <translation>„%1“ ausschalten</translation>
    </message>
    <message>
        <source>Turn on “%1”</source>
        <translation>„%1“ einschalten</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß/klein</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Korpus</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>Gewählte Dokumente</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>Alle Dokumente</translation>
    </message>
    <message>
        <source>Pane</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Anfrage</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>Nur</translation>
    </message>
    <message>
        <source>Near</source>
        <translation>Nahe</translation>
    </message>
    <message>
        <source>Commonest words left out</source>
        <translation>Ausgelassene häufigste Wörter</translation>
    </message>
    <message>
        <source>Stop words</source>
        <translation>Stoppwörter</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Aligned plain text</source>
        <translation>Ausgerichteter Text</translation>
    </message>
    <message>
        <source>Note the corpus, the &amp;query and the options</source>
        <translation>Korpus, Anfrage und Optionen &amp;vermerken</translation>
    </message>
    <message>
        <source>So that the figures can be cited and got again. CSV, TSV and JSON Lines get a second file.</source>
        <translation>Damit sich die Zahlen zitieren und wiederholen lassen. CSV, TSV und JSON Lines erhalten eine zweite Datei.</translation>
    </message>
    <message>
        <source>Only the spellings that you typed so far…</source>
        <translation>Bisher nur die eingegebenen Schreibweisen…</translation>
    </message>
    <message>
        <source>Longer grams leave fewer words to check, and take more space. The default is 2 for Chinese, Japanese and Korean, and otherwise 3.</source>
        <translation>Längere Gramme lassen weniger Wörter zu prüfen und brauchen mehr Platz. Die Vorgabe ist 2 für Chinesisch, Japanisch und Koreanisch, sonst 3.</translation>
    </message>
    <message>
        <source>N-grams a bucket</source>
        <translation>N-Gramme je Fach</translation>
    </message>
    <message>
        <source>A rare word is picked out of a bucket of n-grams. Smaller buckets are quicker and take more space.</source>
        <translation>Ein seltenes Wort wird aus einem Fach von N-Grammen herausgesucht. Kleinere Fächer sind schneller und brauchen mehr Platz.</translation>
    </message>
    <message>
        <source>This many of the commonest words count as frequent. The default is 1,024 for ff alone, and otherwise 256.</source>
        <translation>So viele der häufigsten Wörter gelten als häufig. Die Vorgabe ist 1.024 für ff allein, sonst 256.</translation>
    </message>
    <message>
        <source>Lists of positions are fastest for their size. Fingerprints alone are small and slow. Combined has both.</source>
        <translation>Positionslisten sind für ihre Größe am schnellsten. Fingerabdrücke allein sind klein und langsam. Kombiniert hat beides.</translation>
    </message>
    <message>
        <source>Borrow lists up to (times longer)</source>
        <translation>Listen leihen bis (mal so lang)</translation>
    </message>
    <message>
        <source>A gram that ends with another uses that one&apos;s list, unless it is longer than this allows. More is smaller and slower; 0 gives each gram its own.</source>
        <translation>Ein Gramm, das auf ein anderes endet, nutzt dessen Liste, sofern sie nicht länger ist als hier erlaubt. Mehr ist kleiner und langsamer; bei 0 hat jedes Gramm seine eigene.</translation>
    </message>
    <message>
        <source>Borrowed lists</source>
        <translation>Geliehene Listen</translation>
    </message>
    <message>
        <source>Bucket size</source>
        <translation>Fachgröße</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AddDocumentsDialog</name>
    <message>
        <source>Add documents</source>
        <translation>Dokumente hinzufügen</translation>
    </message>
    <message>
        <source>They are read with the settings that the corpus was built with.</source>
        <translation>Sie werden mit den Einstellungen gelesen, mit denen das Korpus erstellt wurde.</translation>
    </message>
    <message>
        <source>A&amp;dd</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>The corpus was already read from %1, in whole or in part. Documents that are added again count twice.</source>
        <translation>Das Korpus wurde ganz oder teilweise schon aus %1 gelesen. Erneut hinzugefügte Dokumente zählen doppelt.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AdvancedPage</name>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Trade size against speed. An index can also be tuned after the build.</source>
        <translation>Wägen Sie Größe gegen Tempo ab. Ein Index lässt sich auch später optimieren.</translation>
    </message>
    <message>
        <source>Bui&amp;ld</source>
        <translation>&amp;Erstellen</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Erstellung</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AnalysisPage</name>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BuildWizard</name>
    <message>
        <source>New corpus</source>
        <translation>Neues Korpus</translation>
    </message>
    <message>
        <source>Stop building the corpus?</source>
        <translation>Erstellung des Korpus stoppen?</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BuildingPage</name>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Fingerprint density</source>
        <translation>Fingerabdruckdichte</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Erstellung</translation>
    </message>
    <message>
        <source>If you cancel, nothing is left behind.</source>
        <translation>Wenn Sie abbrechen, bleibt nichts zurück.</translation>
    </message>
    <message>
        <source>The corpus is ready</source>
        <translation>Das Korpus ist fertig</translation>
    </message>
    <message>
        <source>The report stays with the corpus.</source>
        <translation>Der Bericht wird mit dem Korpus gespeichert.</translation>
    </message>
    <message>
        <source>Some files could not be read, or only in part.</source>
        <translation>Einige Dateien konnten nicht oder nur teilweise gelesen werden.</translation>
    </message>
    <message>
        <source>The corpus could not be built</source>
        <translation>Das Korpus konnte nicht erstellt werden</translation>
    </message>
    <message>
        <source>Go back to change the sources or the settings.</source>
        <translation>Gehen Sie zurück, um Quellen oder Einstellungen zu ändern.</translation>
    </message>
    <message>
        <source>Commonest words: %1</source>
        <translation>Häufigste Wörter: %1</translation>
    </message>
    <message>
        <source>To choose and compare documents by: %1</source>
        <translation>Zum Wählen und Vergleichen von Dokumenten: %1</translation>
    </message>
    <message>
        <source>To search and count by: %1</source>
        <translation>Zum Suchen und Zählen: %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BytesPage</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>Vokabular</translation>
    </message>
    <message>
        <source>%1 of the size of the text</source>
        <translation>%1 der Textgröße</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The corpus: %1</source>
        <translation>Das Korpus: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>all the rest</source>
        <translation>alles Übrige</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CollocatesView</name>
    <message>
        <source>Collocates</source>
        <translation>Kollokationen</translation>
    </message>
    <message>
        <source>Words before:</source>
        <translation>Wörter links:</translation>
    </message>
    <message>
        <source>Words after:</source>
        <translation>Wörter rechts:</translation>
    </message>
    <message>
        <source>Minimum count:</source>
        <translation>Mindestfrequenz:</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Maß:</translation>
    </message>
    <message>
        <source>Keep case</source>
        <translation>Schreibweisen trennen</translation>
    </message>
    <message>
        <source>Count the spellings of a collocate apart</source>
        <translation>Die Schreibungen eines Kollokators getrennt zählen</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Of:</source>
        <translation>Von:</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ColumnMenu</name>
    <message>
        <source>The fields could not be read.</source>
        <translation>Die Felder konnten nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>&amp;Sort By</source>
        <translation>&amp;Sortieren nach</translation>
    </message>
    <message>
        <source>&amp;Reset Order and Widths</source>
        <translation>Reihenfolge und Breiten &amp;zurücksetzen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ComparisonView</name>
    <message>
        <source>Forget…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>No trials yet</source>
        <translation>Noch keine Tests</translation>
    </message>
    <message>
        <source>Forget these trials?</source>
        <translation>Diese Tests verwerfen?</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CompletionList</name>
    <message>
        <source>Completions</source>
        <translation>Vervollständigungen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ConcordanceView</name>
    <message>
        <source>Match</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>%1 before</source>
        <extracomment>A word of the context: &quot;1 before&quot; stands just before the match</extracomment>
        <translation>%1 links</translation>
    </message>
    <message>
        <source>%1 after</source>
        <translation>%1 rechts</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Konkordanz</translation>
    </message>
    <message>
        <source>Characters on each side of the match</source>
        <translation>Zeichen auf jeder Seite des Treffers</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Keep so many lines, drawn at random</source>
        <translation>So viele zufällig gezogene Zeilen behalten</translation>
    </message>
    <message>
        <source>The same seed draws the same sample</source>
        <translation>Derselbe Startwert ergibt dieselbe Stichprobe</translation>
    </message>
    <message>
        <source>Sort:</source>
        <translation>Sortierung:</translation>
    </message>
    <message>
        <source>Context:</source>
        <translation>Kontext:</translation>
    </message>
    <message>
        <source>Sample:</source>
        <translation>Stichprobe:</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Startwert:</translation>
    </message>
    <message>
        <source>Sort key %1</source>
        <translation>Sortierschlüssel %1</translation>
    </message>
    <message>
        <source>Text order</source>
        <translation>Textfolge</translation>
    </message>
    <message>
        <source>by words</source>
        <translation>nach Wörtern</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>What the sort keys compare</source>
        <translation>Was die Sortierschlüssel vergleichen</translation>
    </message>
    <message>
        <source>Beneath:</source>
        <translation>Darunter:</translation>
    </message>
    <message>
        <source>Marks:</source>
        <translation>Markierungen:</translation>
    </message>
    <message>
        <source>&amp;Strike Out	Delete</source>
        <translation>&amp;Streichen	Entf</translation>
    </message>
    <message>
        <source>C&amp;ategory</source>
        <translation>K&amp;ategorie</translation>
    </message>
    <message>
        <source>C&amp;lear the Mark	Space</source>
        <translation>Markierung ent&amp;fernen	Leertaste</translation>
    </message>
    <message>
        <source>Marking lines</source>
        <translation>Zeilen werden markiert</translation>
    </message>
    <message>
        <source>The lines could not be marked.</source>
        <translation>Die Zeilen konnten nicht markiert werden.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ConditionsBar</name>
    <message>
        <source>Whole corpus</source>
        <translation>Ganzes Korpus</translation>
    </message>
    <message>
        <source>Sample of %1</source>
        <translation>Stichprobe von %1</translation>
    </message>
    <message>
        <source>Drawn from the corpus</source>
        <translation>Aus dem Korpus</translation>
    </message>
    <message>
        <source>My history</source>
        <translation>Mein Verlauf</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus Datei…</translation>
    </message>
    <message>
        <source>The same seed draws the same queries.</source>
        <translation>Derselbe Startwert ergibt dieselben Anfragen.</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Choose a file with one query a line</source>
        <translation>Datei mit einer Anfrage pro Zeile wählen</translation>
    </message>
    <message>
        <source>Queries: %1</source>
        <translation>Anfragen: %1</translation>
    </message>
    <message>
        <source>Drawn with seed %1</source>
        <translation>Gezogen mit Startwert %1</translation>
    </message>
    <message>
        <source>Before the text changed</source>
        <translation>Vor der Textänderung</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ContentsPage</name>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Check that the text looks right. Choose a file to see how it will be read.</source>
        <translation>Prüfen Sie, ob der Text richtig aussieht. Wählen Sie eine Datei, um zu sehen, wie sie gelesen wird.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>Text field or column</source>
        <translation>Textfeld/-spalte</translation>
    </message>
    <message>
        <source>Name field or column</source>
        <translation>Namensfeld/-spalte</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Looking at the files…</source>
        <translation>Dateien werden untersucht…</translation>
    </message>
    <message>
        <source>Nothing here can be read.</source>
        <translation>Hier ist nichts lesbar.</translation>
    </message>
    <message>
        <source>To read: %1 · Left out: %2 · To check: %3</source>
        <translation>Zu lesen: %1 · Ausgelassen: %2 · Zu prüfen: %3</translation>
    </message>
    <message>
        <source>%1 in all. %2</source>
        <translation>Insgesamt %1. %2</translation>
    </message>
    <message>
        <source>%1 in all, of which only the first files are listed. %2</source>
        <translation>Insgesamt %1; nur die ersten Dateien sind aufgeführt. %2</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CorpusDesk</name>
    <message>
        <source>The corpus could not be opened.</source>
        <translation>Das Korpus konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Open Corpus</source>
        <translation>Korpus öffnen</translation>
    </message>
    <message>
        <source>Open Bundle</source>
        <translation>Paket öffnen</translation>
    </message>
    <message>
        <source>Bundles (*%1)</source>
        <translation>Pakete (*%1)</translation>
    </message>
    <message>
        <source>Building the index</source>
        <translation>Index wird erstellt</translation>
    </message>
    <message>
        <source>The index could not be built.</source>
        <translation>Der Index konnte nicht erstellt werden.</translation>
    </message>
    <message>
        <source>Upgrading the corpus</source>
        <translation>Das Korpus wird aktualisiert</translation>
    </message>
    <message>
        <source>The corpus could not be upgraded, and is as it was.</source>
        <translation>Das Korpus konnte nicht aktualisiert werden und ist unverändert.</translation>
    </message>
    <message>
        <source>Table of fields</source>
        <translation>Feldtabelle</translation>
    </message>
    <message>
        <source>The fields were set.</source>
        <translation>Die Felder wurden gesetzt.</translation>
    </message>
    <message>
        <source>The fields could not be set.</source>
        <translation>Die Felder konnten nicht gesetzt werden.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CorpusDialog</name>
    <message>
        <source>Distinct words: %1 · Size: %2</source>
        <translation>Types: %1 · Größe: %2</translation>
    </message>
    <message>
        <source>Documents: %1 · Words: %2 · Size: %3</source>
        <translation>Dokumente: %1 · Wörter: %2 · Größe: %3</translation>
    </message>
    <message>
        <source>Stop the work that is running?</source>
        <translation>Laufenden Vorgang stoppen?</translation>
    </message>
    <message>
        <source>What is not finished is discarded.</source>
        <translation>Was nicht fertig ist, wird verworfen.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CountsPage</name>
    <message>
        <source>Counts</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>These files hold counts and no text, so their words and n-grams can be searched.</source>
        <translation>Diese Dateien enthalten Frequenzen statt Text; durchsuchbar sind ihre Wörter und N-Gramme.</translation>
    </message>
    <message>
        <source>Fewer lengths, fewer years or a higher minimum count take less.</source>
        <translation>Weniger Längen, weniger Jahre oder eine höhere Mindestfrequenz sparen Platz.</translation>
    </message>
    <message>
        <source>The first year comes after the last.</source>
        <translation>Das erste Jahr liegt nach dem letzten.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DensityChart</name>
    <message>
        <source>Fingerprint density</source>
        <translation>Fingerabdruckdichte</translation>
    </message>
    <message>
        <source>Share of cells set</source>
        <translation>Anteil gesetzter Zellen</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>Gramme</translation>
    </message>
    <message>
        <source>Folded</source>
        <translation>Gefaltet</translation>
    </message>
    <message>
        <source>Kept whole</source>
        <translation>Ungefaltet</translation>
    </message>
    <message>
        <source>No fingerprints yet.</source>
        <translation>Noch keine Fingerabdrücke.</translation>
    </message>
    <message>
        <source>Density: %1 to %2</source>
        <translation>Dichte: %1 bis %2</translation>
    </message>
    <message>
        <source>After folding</source>
        <translation>Nach dem Falten</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DensityPage</name>
    <message>
        <source>Try</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Gram</source>
        <translation>Gramm</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Run a trial with these thresholds.</source>
        <translation>Einen Test mit diesen Schwellen starten.</translation>
    </message>
    <message>
        <source>Click a bar to list its grams.</source>
        <translation>Klicken Sie auf einen Balken, um seine Gramme aufzulisten.</translation>
    </message>
    <message>
        <source>The index would take about %1 instead of %2.</source>
        <translation>Der Index würde etwa %1 statt %2 belegen.</translation>
    </message>
    <message>
        <source>The index takes %1. Drag a threshold to see what would change.</source>
        <translation>Der Index belegt %1. Verschieben Sie eine Schwelle, um die Wirkung zu sehen.</translation>
    </message>
    <message>
        <source>Grams from %1 to %2, the commonest first: %3 of %4.</source>
        <translation>Gramme von %1 bis %2, häufigste zuerst: %3 von %4.</translation>
    </message>
    <message>
        <source>The upper threshold matters only without position lists.</source>
        <translation>Die obere Schwelle wirkt nur ohne Positionslisten.</translation>
    </message>
    <message>
        <source>This index has lists alone. The chart shows the fingerprints that it could have.</source>
        <translation>Dieser Index hat nur Listen. Das Diagramm zeigt die Fingerabdrücke, die er haben könnte.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DetailsPage</name>
    <message>
        <source>Name and indexes</source>
        <translation>Name und Indizes</translation>
    </message>
    <message>
        <source>The corpus keeps its own copy of the text. Your files are not changed.</source>
        <translation>Das Korpus speichert eine eigene Kopie des Texts. Ihre Dateien bleiben unverändert.</translation>
    </message>
    <message>
        <source>Show &amp;advanced settings</source>
        <translation>Erweiterte Einstellungen &amp;anzeigen</translation>
    </message>
    <message>
        <source>Na&amp;me:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Place:</source>
        <translation>&amp;Ort:</translation>
    </message>
    <message>
        <source>Indexes</source>
        <translation>Indizes</translation>
    </message>
    <message>
        <source>Any run of characters, in context</source>
        <translation>Beliebige Zeichenfolgen im Kontext</translation>
    </message>
    <message>
        <source>Words that match a pattern, such as un*able</source>
        <translation>Wörter nach einem Muster wie un*able</translation>
    </message>
    <message>
        <source>Up to five words with gaps, by frequency</source>
        <translation>Bis zu fünf Wörter mit Lücken, nach Frequenz</translation>
    </message>
    <message>
        <source>Documents with words and phrases, the best first</source>
        <translation>Dokumente mit Wörtern und Phrasen, beste zuerst</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Korpus</translation>
    </message>
    <message>
        <source>Needs text</source>
        <translation>Braucht Text</translation>
    </message>
    <message>
        <source>Choose at least one index.</source>
        <translation>Wählen Sie mindestens einen Index.</translation>
    </message>
    <message>
        <source>&amp;Next &gt;</source>
        <translation>&amp;Weiter &gt;</translation>
    </message>
    <message>
        <source>Bui&amp;ld</source>
        <translation>&amp;Erstellen</translation>
    </message>
    <message>
        <source>Only %1 is free there.</source>
        <translation>Dort sind nur %1 frei.</translation>
    </message>
    <message>
        <source>Speeds up searches by lemma and part of speech</source>
        <translation>Beschleunigt die Suche nach Lemma und Wortart</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DispersionView</name>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DocumentsDialog</name>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Nach Name filtern</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Entfernen…</translation>
    </message>
    <message>
        <source>Documents: %1</source>
        <translation>Dokumente: %1</translation>
    </message>
    <message>
        <source>The first %1 of %2 are shown. Filter to find the others.</source>
        <translation>Die ersten %1 von %2 werden gezeigt. Filtern Sie, um die übrigen zu finden.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n document(s) from the corpus?</source>
        <translation>
            <numerusform>%n Dokument aus dem Korpus entfernen?</numerusform>
            <numerusform>%n Dokumente aus dem Korpus entfernen?</numerusform>
        </translation>
    </message>
    <message>
        <source>The files that they came from are not touched.</source>
        <translation>Die Quelldateien bleiben unverändert.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DocumentsView</name>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>No document passes the filter.</source>
        <translation>Kein Dokument besteht den Filter.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::EncodingBox</name>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>South European</source>
        <translation>Südeuropäisch</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Baltisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebräisch</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabisch</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>Thai</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>Vietnamesisch</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chinesisch</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ExperimentPanel</name>
    <message>
        <source>Sweep</source>
        <translation>Testreihe</translation>
    </message>
    <message>
        <source>Best within this size</source>
        <translation>Optimum bis zur Größe</translation>
    </message>
    <message>
        <source>The most that this index of the whole corpus may take.</source>
        <translation>So viel darf dieser Index für das ganze Korpus höchstens belegen.</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Run a trial</source>
        <translation>Test starten</translation>
    </message>
    <message>
        <source>Your own settings</source>
        <translation>Eigene Einstellungen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ExportBundleDialog</name>
    <message>
        <source>Export bundle</source>
        <translation>Paket exportieren</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Titel:</translation>
    </message>
    <message>
        <source>&amp;Description:</source>
        <translation>&amp;Beschreibung:</translation>
    </message>
    <message>
        <source>&amp;Licence:</source>
        <translation>&amp;Lizenz:</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>&amp;Datei:</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Replace this bundle?</source>
        <translation>Dieses Paket ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>The bundle is ready, and takes %1.</source>
        <translation>Das Paket ist fertig und belegt %1.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldBox</name>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldChooser</name>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Type a filter for the rarer values</source>
        <translation>Geben Sie für die selteneren Werte einen Filter ein</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 von</translation>
    </message>
    <message>
        <source>%1 to</source>
        <translation>%1 bis</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldsForm</name>
    <message>
        <source>CSV, TSV or XLSX, with the documents&apos; names in its first column</source>
        <translation>CSV, TSV oder XLSX, mit den Namen der Dokumente in der ersten Spalte</translation>
    </message>
    <message>
        <source>Table of fields</source>
        <translation>Feldtabelle</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Names that fit: %1 of %2</source>
        <translation>Passende Namen: %1 von %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Figure</name>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Grafik</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>The chart could not be exported.</source>
        <translation>Das Diagramm konnte nicht exportiert werden.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FingerprintFigure</name>
    <message>
        <source>Fingerprints</source>
        <translation>Fingerabdrücke</translation>
    </message>
    <message>
        <source>AND</source>
        <translation>UND</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FrequencyView</name>
    <message>
        <source>Frequency</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Nach Monat</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>So many years or numbers together: 10 gives decades</source>
        <translation>So viele Jahre oder Zahlen zusammen: 10 ergibt Jahrzehnte</translation>
    </message>
    <message>
        <source>Other queries, with ; between them</source>
        <translation>Weitere Anfragen, getrennt durch ;</translation>
    </message>
    <message>
        <source>By:</source>
        <translation>Nach:</translation>
    </message>
    <message>
        <source>Groups of:</source>
        <translation>Gruppen zu:</translation>
    </message>
    <message>
        <source>Compare with:</source>
        <translation>Vergleichen mit:</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::HelpBrowser</name>
    <message>
        <source>Guide</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::InsightPanel</name>
    <message>
        <source>Query</source>
        <translation>Anfrage</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Tune the indexes…</source>
        <translation>Indizes optimieren…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::KeywordsView</name>
    <message>
        <source>Keywords</source>
        <translation>Schlüsselwörter</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativ</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>Den Rest</translation>
    </message>
    <message>
        <source>Other documents</source>
        <translation>Andere Dokumente</translation>
    </message>
    <message>
        <source>Another corpus…</source>
        <translation>Ein anderes Korpus…</translation>
    </message>
    <message>
        <source>A word list…</source>
        <translation>Eine Wortliste…</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>Alle Dokumente</translation>
    </message>
    <message>
        <source>Documents of the reference</source>
        <translation>Dokumente der Referenz</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>List the words that are avoided</source>
        <translation>Die gemiedenen Wörter auflisten</translation>
    </message>
    <message>
        <source>Against:</source>
        <translation>Gegen:</translation>
    </message>
    <message>
        <source>Words:</source>
        <translation>Wörter:</translation>
    </message>
    <message>
        <source>Minimum count:</source>
        <translation>Mindestfrequenz:</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Maß:</translation>
    </message>
    <message>
        <source>Reference Corpus</source>
        <translation>Referenzkorpus</translation>
    </message>
    <message>
        <source>Word List</source>
        <translation>Wortliste</translation>
    </message>
    <message>
        <source>What is typical of some texts?</source>
        <translation>Was ist typisch für bestimmte Texte?</translation>
    </message>
    <message>
        <source>Choose some documents to hold against the rest, or hold all of them against another corpus or a word list.</source>
        <translation>Wählen Sie Dokumente, um sie mit dem Rest zu vergleichen, oder vergleichen Sie alle mit einem anderen Korpus oder einer Wortliste.</translation>
    </message>
    <message>
        <source>Choose documents</source>
        <translation>Dokumente wählen</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>Words below the minimum count are left out.</source>
        <translation>Wörter unter der Mindestfrequenz werden ausgelassen.</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Of:</source>
        <translation>Von:</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LatencyPage</name>
    <message>
        <source>Slowest queries</source>
        <translation>Langsamste Anfragen</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Time queries that are drawn from the corpus.</source>
        <translation>Aus dem Korpus gezogene Anfragen messen.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Run %1 queries</source>
        <translation>%1 Anfragen ausführen</translation>
    </message>
    <message>
        <source>too few</source>
        <translation>zu wenige</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LibraryDialog</name>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Corpora</source>
        <translation>Korpora</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Indexes</source>
        <translation>Indizes</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Entfernen…</translation>
    </message>
    <message>
        <source>There are no corpora yet.</source>
        <translation>Es gibt noch keine Korpora.</translation>
    </message>
    <message>
        <source>Rename corpus</source>
        <translation>Korpus umbenennen</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>Remove the corpus “%1” from the disk?</source>
        <translation>Das Korpus „%1“ vom Datenträger entfernen?</translation>
    </message>
    <message>
        <source>This cannot be undone. The files that it was built from are not touched.</source>
        <translation>Dies lässt sich nicht rückgängig machen. Die Quelldateien bleiben unverändert.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LinkBar</name>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Konkordanz</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Kollokationen</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>N-grams</source>
        <translation>N-Gramme</translation>
    </message>
    <message>
        <source>Select a row to see where it leads.</source>
        <translation>Wählen Sie eine Zeile, um zu sehen, wohin sie führt.</translation>
    </message>
    <message>
        <source>Lines in the reference</source>
        <translation>Zeilen in der Referenz</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ListView</name>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MainWindow</name>
    <message>
        <source>%1 different</source>
        <translation>%1 Types</translation>
    </message>
    <message>
        <source>Stop tuning this corpus?</source>
        <translation>Optimierung dieses Korpus stoppen?</translation>
    </message>
    <message>
        <source>The corpus stays as it is.</source>
        <translation>Das Korpus bleibt unverändert.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Stop the work that is running, and quit?</source>
        <translation>Laufende Vorgänge stoppen und das Programm beenden?</translation>
    </message>
    <message>
        <source>What is not finished is discarded.</source>
        <translation>Was nicht fertig ist, wird verworfen.</translation>
    </message>
    <message>
        <source>Stop and Quit</source>
        <translation>Stoppen und beenden</translation>
    </message>
    <message>
        <source>The saved queries and layout could not be read.</source>
        <translation>Die gespeicherten Anfragen und das Layout konnten nicht gelesen werden.</translation>
    </message>
    <message>
        <source>They are in %1.</source>
        <translation>Sie liegen in %1.</translation>
    </message>
    <message>
        <source>Upgrade this corpus</source>
        <translation>Dieses Korpus aktualisieren</translation>
    </message>
    <message>
        <source>It was built by another version. Upgrading indexes its text again, for the fastest collocates and sorting. Earlier versions may then be unable to open it.</source>
        <translation>Es wurde mit einer anderen Version erstellt. Beim Aktualisieren wird sein Text neu indexiert, damit Kollokationen und Sortieren am schnellsten gehen. Frühere Versionen können es danach vielleicht nicht mehr öffnen.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MarkBox</name>
    <message>
        <source>All lines</source>
        <translation>Alle Zeilen</translation>
    </message>
    <message>
        <source>Not struck out</source>
        <translation>Nicht gestrichen</translation>
    </message>
    <message>
        <source>Without a mark</source>
        <translation>Ohne Markierung</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>Gestrichen</translation>
    </message>
    <message>
        <source>In documents that are gone or changed: %1</source>
        <translation>In entfernten oder geänderten Dokumenten: %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MatrixView</name>
    <message>
        <source>Fingerprints</source>
        <translation>Fingerabdrücke</translation>
    </message>
    <message>
        <source>Rows %1–%2 of %3, columns %4–%5 of %6.</source>
        <translation>Zeilen %1–%2 von %3, Spalten %4–%5 von %6.</translation>
    </message>
    <message>
        <source>Row %1, column %2: set</source>
        <translation>Zeile %1, Spalte %2: gesetzt</translation>
    </message>
    <message>
        <source>Row %1, column %2: clear</source>
        <translation>Zeile %1, Spalte %2: leer</translation>
    </message>
    <message>
        <source>%1, shifted back by %2</source>
        <translation>%1, um %2 zurückverschoben</translation>
    </message>
    <message>
        <source>Cells set: %1 of %2</source>
        <translation>Gesetzte Zellen: %1 von %2</translation>
    </message>
    <message>
        <source>Ctrl+wheel zooms, and a double click shows the whole.</source>
        <translation>Strg+Mausrad zoomt, ein Doppelklick zeigt alles.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New Corpus…</source>
        <translation>&amp;Neues Korpus…</translation>
    </message>
    <message>
        <source>&amp;Open Corpus…</source>
        <translation>&amp;Korpus öffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Bundle…</source>
        <translation>&amp;Paket öffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open &amp;Sample</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Library…</source>
        <translation>Bib&amp;liothek…</translation>
    </message>
    <message>
        <source>&amp;Export Rows…</source>
        <translation>Zeilen &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Close Corpus</source>
        <translation>Korpus &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Complete &amp;Word</source>
        <translation>&amp;Wort ergänzen</translation>
    </message>
    <message>
        <source>&amp;Save or Forget Query</source>
        <translation>Anfrage s&amp;peichern/verwerfen</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Verlauf</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Korpus</translation>
    </message>
    <message>
        <source>&amp;Documents…</source>
        <translation>&amp;Dokumente…</translation>
    </message>
    <message>
        <source>&amp;Add Documents…</source>
        <translation>Dokumente &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Build &amp;Report…</source>
        <translation>Erstellungs&amp;bericht…</translation>
    </message>
    <message>
        <source>&amp;Verify and Repair…</source>
        <translation>&amp;Prüfen und reparieren…</translation>
    </message>
    <message>
        <source>Export as &amp;Bundle…</source>
        <translation>Als Paket &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Optimierung</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Konkordanz</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Kollokationen</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Next &amp;Area</source>
        <translation>Nächster &amp;Bereich</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Larger Text</source>
        <translation>&amp;Größere Schrift</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>&amp;Kleinere Schrift</translation>
    </message>
    <message>
        <source>&amp;Normal Text</source>
        <translation>&amp;Normale Schrift</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Query &amp;Examples</source>
        <translation>&amp;Beispielanfragen</translation>
    </message>
    <message>
        <source>&amp;About Gramscope</source>
        <translation>Über &amp;Gramscope</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. The translations were made by a language model.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder neuer, ohne jede Gewährleistung. Die Übersetzungen stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>&amp;Upgrade</source>
        <translation>&amp;Aktualisieren</translation>
    </message>
    <message>
        <source>&amp;Fields from a Table…</source>
        <translation>&amp;Felder aus einer Tabelle…</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Schlüsselwörter</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>Gewählte Dokumente</translation>
    </message>
    <message>
        <source>&amp;Paste Text…</source>
        <translation>Text ein&amp;fügen…</translation>
    </message>
    <message>
        <source>&amp;Settings and Sources…</source>
        <translation>Einstellungen und &amp;Quellen…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::OpenBundleDialog</name>
    <message>
        <source>Open bundle</source>
        <translation>Paket öffnen</translation>
    </message>
    <message>
        <source>&amp;Unpack and open</source>
        <translation>&amp;Entpacken und öffnen</translation>
    </message>
    <message>
        <source>Unpack &amp;into:</source>
        <translation>Entpacken &amp;nach:</translation>
    </message>
    <message>
        <source>Licence: %1</source>
        <translation>Lizenz: %1</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::OptionBar</name>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>What is listed</source>
        <translation>Was aufgelistet wird</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß/klein</translation>
    </message>
    <message>
        <source>Tell capitals and small letters apart</source>
        <translation>Groß- und Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>How the query is read</source>
        <translation>Wie die Anfrage gelesen wird</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PasteDialog</name>
    <message>
        <source>Paste text</source>
        <translation>Text einfügen</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Eingefügter Text</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Paste or type the text here.</source>
        <translation>Text hier einfügen oder eingeben.</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Search It</source>
        <translation>&amp;Durchsuchen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PathEdit</name>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Choose a place</source>
        <translation>Ort wählen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PlanPage</name>
    <message>
        <source>Roughly %1 on disk, and %2 while it is built.</source>
        <translation>Etwa %1 auf dem Datenträger, %2 während der Erstellung.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PlotView</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PreviewPanel</name>
    <message>
        <source>As for all files</source>
        <translation>Wie für alle Dateien</translation>
    </message>
    <message>
        <source>Encoding of &amp;this file:</source>
        <translation>&amp;Kodierung dieser Datei:</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ProgressView</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>Noch etwa %1 s</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>Noch etwa %1 min</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::QueryBox</name>
    <message>
        <source>Query</source>
        <translation>Anfrage</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::QueryPage</name>
    <message>
        <source>Run a query to see how its index answers it.</source>
        <translation>Führen Sie eine Anfrage aus, um zu sehen, wie ihr Index sie beantwortet.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Reader</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>&amp;Previous Hit</source>
        <translation>V&amp;origer Treffer</translation>
    </message>
    <message>
        <source>&amp;Next Hit</source>
        <translation>&amp;Nächster Treffer</translation>
    </message>
    <message>
        <source>&amp;Join Wrapped Lines</source>
        <translation>&amp;Umbrochene Zeilen verbinden</translation>
    </message>
    <message>
        <source>Search for the selected text</source>
        <translation>Markierten Text suchen</translation>
    </message>
    <message>
        <source>Double-click a hit, or press Enter on it, to read it here.</source>
        <translation>Doppelklicken Sie auf einen Treffer oder drücken Sie die Eingabetaste, um ihn hier zu lesen.</translation>
    </message>
    <message>
        <source>Hit %1 of %2</source>
        <translation>Treffer %1 von %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ReportDialog</name>
    <message>
        <source>Build report</source>
        <translation>Erstellungsbericht</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ReportView</name>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Guessed</source>
        <translation>Vermutet</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Zweifelhaft</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Repariert</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Every file was read as it is.</source>
        <translation>Alle Dateien wurden unverändert gelesen.</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>Alle Hinweise</translation>
    </message>
    <message>
        <source>Change the settings…</source>
        <translation>Einstellungen ändern…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::RereadDialog</name>
    <message>
        <source>Read A&amp;gain</source>
        <translation>&amp;Neu einlesen</translation>
    </message>
    <message>
        <source>Before: %1
Now: %2</source>
        <translation>Vorher: %1
Jetzt: %2</translation>
    </message>
    <message>
        <source>Settings and sources</source>
        <translation>Einstellungen und Quellen</translation>
    </message>
    <message>
        <source>This corpus does not know where its sources are. Choose all of them, and it is built again from those.</source>
        <translation>Dieses Korpus kennt seine Quellen nicht. Wählen Sie alle aus, dann wird es daraus neu erstellt.</translation>
    </message>
    <message>
        <source>The corpus is built again from these, with the settings below. Documents that you removed stay out, unless you change this list.</source>
        <translation>Das Korpus wird daraus mit den Einstellungen unten neu erstellt. Entfernte Dokumente bleiben draußen, solange Sie diese Liste nicht ändern.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ResultView</name>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>Die Suche ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Upgrade the corpus</source>
        <translation>Korpus aktualisieren</translation>
    </message>
    <message>
        <source>%1: %2 found</source>
        <translation>%1: %2 gefunden</translation>
    </message>
    <message>
        <source>Leave the rows unsorted</source>
        <translation>Zeilen unsortiert lassen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::RowCopier</name>
    <message>
        <source>The rows could not be copied.</source>
        <translation>Die Zeilen konnten nicht kopiert werden.</translation>
    </message>
    <message>
        <source>Only %1 rows can be copied at once. Export writes them all.</source>
        <translation>Nur %1 Zeilen lassen sich auf einmal kopieren. Der Export schreibt alle.</translation>
    </message>
    <message>
        <source>Rows copied: %1</source>
        <translation>Kopierte Zeilen: %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ScopeBar</name>
    <message>
        <source>Saved</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>Alle Dokumente</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>Gewählte Dokumente</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>%1 out of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Stop words</source>
        <translation>Stoppwörter</translation>
    </message>
    <message>
        <source>Without %1 stop words</source>
        <translation>Ohne %1 Stoppwörter</translation>
    </message>
    <message>
        <source>Show all words</source>
        <translation>Alle Wörter zeigen</translation>
    </message>
    <message>
        <source>Hide the %1 commonest</source>
        <translation>Die %1 häufigsten ausblenden</translation>
    </message>
    <message>
        <source>Hide those in a file…</source>
        <translation>Die aus einer Datei ausblenden…</translation>
    </message>
    <message>
        <source>The stop words could not be read.</source>
        <translation>Die Stoppwörter konnten nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Save this choice…</source>
        <translation>Diese Auswahl speichern…</translation>
    </message>
    <message>
        <source>Forget “%1”</source>
        <translation>„%1“ vergessen</translation>
    </message>
    <message>
        <source>Save the subcorpus</source>
        <translation>Teilkorpus speichern</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>The subcorpus could not be saved.</source>
        <translation>Das Teilkorpus konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Part of a name, field=value, year=1900..1950, year&gt;=1900 or @saved. A minus before a term excludes it.</source>
        <translation>Teil eines Namens, Feld=Wert, year=1900..1950, year&gt;=1900 oder @gespeichert. Ein Minus vor einem Ausdruck schließt ihn aus.</translation>
    </message>
    <message>
        <source>Hide function words</source>
        <translation>Funktionswörter ausblenden</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SearchBar</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Saved and recent queries</source>
        <translation>Gespeicherte und letzte Anfragen</translation>
    </message>
    <message>
        <source>Forget this query</source>
        <translation>Anfrage verwerfen</translation>
    </message>
    <message>
        <source>Save this query</source>
        <translation>Anfrage speichern</translation>
    </message>
    <message>
        <source>&amp;Clear History</source>
        <translation>Verlauf &amp;leeren</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Build the query token by token, from lists</source>
        <translation>Die Anfrage Token für Token aus Listen zusammenstellen</translation>
    </message>
    <message>
        <source>Forget this query and its marks?</source>
        <translation>Diese Anfrage und ihre Markierungen vergessen?</translation>
    </message>
    <message>
        <source>Lines marked in this corpus: %1</source>
        <translation>In diesem Korpus markierte Zeilen: %1</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SearchPane</name>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Konkordanz</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Kollokationen</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Show all hits of the query again</source>
        <translation>Wieder alle Treffer der Anfrage zeigen</translation>
    </message>
    <message>
        <source>Only “%1”</source>
        <translation>Nur „%1“</translation>
    </message>
    <message>
        <source>Near “%1”</source>
        <translation>Nahe „%1“</translation>
    </message>
    <message>
        <source>This pane cannot search the corpus</source>
        <translation>Dieser Bereich kann das Korpus nicht durchsuchen</translation>
    </message>
    <message>
        <source>Build the index</source>
        <translation>Index erstellen</translation>
    </message>
    <message>
        <source>Upgrade the corpus</source>
        <translation>Korpus aktualisieren</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Häufigkeit</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SessionFile</name>
    <message>
        <source>Queries and layout could not be saved. %1</source>
        <translation>Anfragen und Layout konnten nicht gespeichert werden. %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SettingEditor</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>One a line</source>
        <translation>Ein Eintrag pro Zeile</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus Datei…</translation>
    </message>
    <message>
        <source>The file could not be read.</source>
        <translation>Die Datei konnte nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SettingsForm</name>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SharingButton</name>
    <message>
        <source>Same Settings</source>
        <translation>Gleiche Einstellungen</translation>
    </message>
    <message>
        <source>Read files and cut words as another corpus does, or as a colleague does</source>
        <translation>Dateien lesen und Wörter trennen wie ein anderes Korpus oder wie jemand im Team</translation>
    </message>
    <message>
        <source>Take from a &amp;Corpus…</source>
        <translation>Aus einem &amp;Korpus übernehmen…</translation>
    </message>
    <message>
        <source>Take from a &amp;File…</source>
        <translation>Aus einer &amp;Datei übernehmen…</translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation>Als Datei &amp;speichern…</translation>
    </message>
    <message>
        <source>The settings could not be read.</source>
        <translation>Die Einstellungen konnten nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The settings are those of %1.</source>
        <translation>Die Einstellungen sind die von %1.</translation>
    </message>
    <message>
        <source>The settings could not be saved.</source>
        <translation>Die Einstellungen konnten nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>The settings are those of %1. %2</source>
        <translation>Die Einstellungen sind die von %1. %2</translation>
    </message>
    <message>
        <source>The settings were saved as %1.</source>
        <translation>Die Einstellungen wurden als %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SourceList</name>
    <message>
        <source>Files and folders</source>
        <translation>Dateien und Ordner</translation>
    </message>
    <message>
        <source>Add f&amp;older…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>En&amp;tfernen</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SourcesPage</name>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Add the files and folders to search, or drop them here.</source>
        <translation>Fügen Sie die zu durchsuchenden Dateien und Ordner hinzu oder ziehen Sie sie hierher.</translation>
    </message>
    <message>
        <source>Gramscope reads plain text, DOCX, ODT, EPUB, PDF, HTML, XML and TEI, CSV, JSON Lines, CoNLL-U, vertical text, Leipzig corpora, word lists and n-gram counts, also inside archives.</source>
        <translation>Gramscope liest reinen Text, DOCX, ODT, EPUB, PDF, HTML, XML und TEI, CSV, JSON Lines, CoNLL-U, Vertikaltext, Leipziger Korpora, Wortlisten und N-Gramm-Frequenzen, auch in Archiven.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::StatusLine</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>Bei Zeichen %1: %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::StripPlot</name>
    <message>
        <source>Hits across the corpus</source>
        <translation>Trefferverteilung im Korpus</translation>
    </message>
    <message>
        <source>Click to read at that place</source>
        <translation>Klicken, um an dieser Stelle zu lesen</translation>
    </message>
    <message>
        <source>%1 at %2 of the text</source>
        <translation>%1 bei %2 des Texts</translation>
    </message>
    <message>
        <source>From start to end; the tallest column is %1</source>
        <translation>Vom Anfang bis zum Ende; die höchste Säule ist %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SyntaxCard</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Try an example:</source>
        <translation>Beispiel ausprobieren:</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TextView</name>
    <message>
        <source>Text of the document</source>
        <translation>Text des Dokuments</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TokenBuilder</name>
    <message>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>is</source>
        <translation>ist</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>ist nicht</translation>
    </message>
    <message>
        <source>starts with</source>
        <translation>beginnt mit</translation>
    </message>
    <message>
        <source>ends with</source>
        <translation>endet auf</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>enthält</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Case and accents</source>
        <translation>Schreibung und Akzente</translation>
    </message>
    <message>
        <source>exactly</source>
        <translation>genau</translation>
    </message>
    <message>
        <source>any case</source>
        <translation>groß/klein egal</translation>
    </message>
    <message>
        <source>any accents too</source>
        <translation>auch Akzente egal</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>Wie oft</translation>
    </message>
    <message>
        <source>once</source>
        <translation>einmal</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>up to 3 times</source>
        <translation>bis zu 3-mal</translation>
    </message>
    <message>
        <source>once or more</source>
        <translation>mindestens einmal</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>beliebig oft</translation>
    </message>
    <message>
        <source>Add token</source>
        <translation>Token anfügen</translation>
    </message>
    <message>
        <source>Add to last</source>
        <translation>Zum letzten</translation>
    </message>
    <message>
        <source>One sentence</source>
        <translation>Ein Satz</translation>
    </message>
    <message>
        <source>Ask this of the last token too</source>
        <translation>Dies auch vom letzten Token verlangen</translation>
    </message>
    <message>
        <source>any token</source>
        <translation>ein beliebiges Token</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TopBar</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>&amp;Reader</source>
        <translation>&amp;Leseansicht</translation>
    </message>
    <message>
        <source>&amp;Insight</source>
        <translation>&amp;Einblick</translation>
    </message>
    <message>
        <source>Charts of the indexes at work</source>
        <translation>Diagramme zur Arbeit der Indizes</translation>
    </message>
    <message>
        <source>Pane</source>
        <translation>Bereich</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TrialModel</name>
    <message>
        <source>Answers</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>Erstellung</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>same</source>
        <translation>gleich</translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed</source>
        <translation>
            <numerusform>%Ln geändert</numerusform>
            <numerusform>%Ln geändert</numerusform>
        </translation>
    </message>
    <message>
        <source>too few</source>
        <translation>zu wenige</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Each query&apos;s total and first page, against those of the index that was current then.</source>
        <translation>Gesamtzahl und erste Seite jeder Anfrage, verglichen mit denen des damals aktuellen Index.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TrialTable</name>
    <message>
        <source>Trials</source>
        <translation>Tests</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TuningPane</name>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Rebuild the index with the selected trial&apos;s settings. You can go on searching meanwhile.</source>
        <translation>Den Index mit den Einstellungen des gewählten Tests neu erstellen. Sie können währenddessen weitersuchen.</translation>
    </message>
    <message>
        <source>Malformed queries left out: %1.</source>
        <translation>Ausgelassene fehlerhafte Anfragen: %1.</translation>
    </message>
    <message>
        <source>The trials could not be kept with the corpus. %1</source>
        <translation>Die Tests konnten nicht mit dem Korpus gespeichert werden. %1</translation>
    </message>
    <message>
        <source>Factors are against the current settings, and lower is better.</source>
        <translation>Die Faktoren beziehen sich auf die aktuellen Einstellungen; kleiner ist besser.</translation>
    </message>
    <message>
        <source>The selected trial is the fastest that fits. Its index of the whole corpus takes about %1.</source>
        <translation>Der gewählte Test ist der schnellste, der passt. Sein Index für das ganze Korpus belegt etwa %1.</translation>
    </message>
    <message>
        <source>No trial fits. The selected one is the smallest, at about %1 for the whole corpus.</source>
        <translation>Kein Test passt. Der gewählte ist der kleinste, mit etwa %1 für das ganze Korpus.</translation>
    </message>
    <message>
        <source>Apply settings that change answers?</source>
        <translation>Einstellungen übernehmen, die Ergebnisse ändern?</translation>
    </message>
    <message>
        <source>Queries answered differently in the trial: %1.</source>
        <translation>Anfragen mit anderem Ergebnis im Test: %1.</translation>
    </message>
    <message>
        <source>The new index is in use.</source>
        <translation>Der neue Index wird verwendet.</translation>
    </message>
    <message>
        <source>Cancelled. The index is as it was.</source>
        <translation>Abgebrochen. Der Index ist unverändert.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::VerifyDialog</name>
    <message>
        <source>Verify corpus</source>
        <translation>Korpus prüfen</translation>
    </message>
    <message>
        <source>Not verified yet.</source>
        <translation>Noch nicht geprüft.</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparieren</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Schäden</translation>
    </message>
    <message>
        <source>The corpus is whole.</source>
        <translation>Das Korpus ist intakt.</translation>
    </message>
    <message>
        <source>The corpus is damaged. Repair builds the damaged parts again.</source>
        <translation>Das Korpus ist beschädigt. „Reparieren“ erstellt die beschädigten Teile neu.</translation>
    </message>
    <message>
        <source>The corpus is damaged beyond repair. Build it again from its files.</source>
        <translation>Das Korpus ist irreparabel beschädigt. Erstellen Sie es neu aus seinen Dateien.</translation>
    </message>
    <message>
        <source>The corpus was repaired.</source>
        <translation>Das Korpus wurde repariert.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Or drop files, a folder or a corpus on this window.</source>
        <translation>Oder ziehen Sie Dateien, einen Ordner oder ein Korpus in dieses Fenster.</translation>
    </message>
    <message>
        <source>Explore text as you type</source>
        <translation>Texte beim Tippen erkunden</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>New corpus…</source>
        <translation>Neues Korpus…</translation>
    </message>
    <message>
        <source>Index your own files and folders</source>
        <translation>Eigene Dateien und Ordner indexieren</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>The King James Bible, ready to search</source>
        <translation>Die King-James-Bibel, bereit zur Suche</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>A corpus that was built before</source>
        <translation>Ein bereits erstelltes Korpus</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Bibliothek…</translation>
    </message>
    <message>
        <source>All your corpora</source>
        <translation>Alle Ihre Korpora</translation>
    </message>
    <message>
        <source>Paste text…</source>
        <translation>Text einfügen…</translation>
    </message>
    <message>
        <source>Search what is on the clipboard</source>
        <translation>Durchsuchen, was in der Zwischenablage ist</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WordGraph</name>
    <message>
        <source>Graph of collocates</source>
        <translation>Graph der Kollokate</translation>
    </message>
    <message>
        <source>The nearer, the stronger. Choose a word to go on from it.</source>
        <translation>Je näher, desto stärker. Wählen Sie ein Wort, um von dort weiterzugehen.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>%1: score %2, %3 before, %4 after</source>
        <translation>%1: Wert %2, %3 davor, %4 danach</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WordOrderView</name>
    <message>
        <source>In the trie of word order %1</source>
        <translation>Im Trie der Wortreihenfolge %1</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>Wie eingegeben</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Workspace</name>
    <message>
        <source>Tuning</source>
        <translation>Optimierung</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Schlüsselwörter</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
</context>
</TS>
