<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>%1: %2 found in %3 ms</source>
        <translation>%1: %2 en %3 ms</translation>
    </message>
    <message>
        <source>Give --json or --csv, not both.</source>
        <translation>Indique --json o --csv, no ambos.</translation>
    </message>
    <message>
        <source>“%1” is not an option of this command. Try --help.</source>
        <translation>«%1» no es una opción de este comando. Consulte --help.</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <translation>--%1 requiere un valor.</translation>
    </message>
    <message>
        <source>An argument is missing. Try --help.</source>
        <translation>Falta un argumento. Consulte --help.</translation>
    </message>
    <message>
        <source>“%1” is one argument too many. Put a query of several words in quotes.</source>
        <translation>Sobra el argumento «%1». Ponga entre comillas las consultas de varias palabras.</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 o más</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>“%1” is not a value of %2. Valid values: %3.</source>
        <translation>«%1» no es un valor de %2. Valores válidos: %3.</translation>
    </message>
    <message>
        <source>Only the settings %1.* can be changed here, not %2.</source>
        <translation>Aquí solo se pueden cambiar los ajustes %1.*, no %2.</translation>
    </message>
    <message>
        <source>%1: documents %2, running words %3, distinct words %4</source>
        <translation>%1: documentos %2, palabras totales %3, palabras distintas %4</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) skipped, repaired or guessed at; “info” lists them.</source>
        <translation>
            <numerusform>%Ln archivo más omitido, reparado o leído por conjetura; «info» lo muestra.</numerusform>
            <numerusform>%Ln archivos más omitidos, reparados o leídos por conjetura; «info» los muestra.</numerusform>
        </translation>
    </message>
    <message>
        <source>The corpus has no document named “%1”.</source>
        <translation>El corpus no tiene ningún documento llamado «%1».</translation>
    </message>
    <message>
        <source>Makes a corpus from files, folders and archives.</source>
        <translation>Crea un corpus a partir de archivos, carpetas y archivos comprimidos.</translation>
    </message>
    <message>
        <source>Adds documents.</source>
        <translation>Añade documentos.</translation>
    </message>
    <message>
        <source>Removes the documents of these names.</source>
        <translation>Elimina los documentos con estos nombres.</translation>
    </message>
    <message>
        <source>Builds one index again, from the stored text.</source>
        <translation>Vuelve a crear un índice a partir del texto guardado.</translation>
    </message>
    <message>
        <source>Finds any piece of text.</source>
        <translation>Busca cualquier fragmento de texto.</translation>
    </message>
    <message>
        <source>Lists the words that match a pattern.</source>
        <translation>Lista las palabras que coinciden con un patrón.</translation>
    </message>
    <message>
        <source>Lists the n-grams that match up to five slots.</source>
        <translation>Lista los n-gramas que coinciden con hasta cinco posiciones.</translation>
    </message>
    <message>
        <source>Ranks documents for words and phrases.</source>
        <translation>Ordena documentos por relevancia para palabras y frases.</translation>
    </message>
    <message>
        <source>Times an index under other settings, and leaves the corpus as it is.</source>
        <translation>Cronometra un índice con otros ajustes, sin modificar el corpus.</translation>
    </message>
    <message>
        <source>Shows sizes, settings and the report of the build.</source>
        <translation>Muestra los tamaños, los ajustes y el informe de creación.</translation>
    </message>
    <message>
        <source>Lists the settings, with their defaults and valid values.</source>
        <translation>Lista los ajustes, con sus valores predeterminados y válidos.</translation>
    </message>
    <message>
        <source>Checks every byte, and can rebuild what is damaged.</source>
        <translation>Verifica cada byte y puede volver a crear lo dañado.</translation>
    </message>
    <message>
        <source>Packs a corpus into one compressed file.</source>
        <translation>Empaqueta un corpus en un solo archivo comprimido.</translation>
    </message>
    <message>
        <source>Unpacks a bundle.</source>
        <translation>Extrae un paquete.</translation>
    </message>
    <message>
        <source>“%1” is not a command. Try --help.</source>
        <translation>«%1» no es un comando. Consulte --help.</translation>
    </message>
    <message>
        <source>All of this can be rebuilt: run the command again with --repair.</source>
        <translation>Todo esto se puede volver a crear: repita el comando con --repair.</translation>
    </message>
    <message>
        <source>%1 is whole.</source>
        <translation>%1 está íntegro.</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>En el carácter %1: %2</translation>
    </message>
    <message>
        <source>Cannot write the output: %1</source>
        <translation>No se puede escribir la salida: %1</translation>
    </message>
    <message>
        <source>(%L1 s left)</source>
        <translation>(quedan %L1 s)</translation>
    </message>
    <message>
        <source>Name a setting to try, with --try=KEY=VALUE.</source>
        <translation>Indique un ajuste que probar, con --try=KEY=VALUE.</translation>
    </message>
    <message>
        <source>too few</source>
        <translation>muy pocas</translation>
    </message>
    <message>
        <source>Queries: %1. Bytes of text: %2 of %3. Latency is in µs.</source>
        <translation>Consultas: %1. Bytes de texto: %2 de %3. Latencia en µs.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Build (s)</source>
        <translation>Creación (s)</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Changed answers</source>
        <translation>Respuestas distintas</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Actual</translation>
    </message>
    <message>
        <source>Timing the current settings</source>
        <translation>Cronometrando los ajustes actuales</translation>
    </message>
    <message>
        <source>Trying %1</source>
        <translation>Probando %1</translation>
    </message>
    <message>
        <source>%1 has no effect on a trial of this index.</source>
        <translation>%1 no afecta a una prueba de este índice.</translation>
    </message>
    <message>
        <source>Malformed queries left out: %1.</source>
        <translation>Consultas mal formadas omitidas: %1.</translation>
    </message>
    <message>
        <source>Explore text as you type</source>
        <translation>Explore textos mientras escribe</translation>
    </message>
    <message>
        <source>A corpus or a bundle to open, or files to build a corpus from.</source>
        <translation>Un corpus o paquete que abrir, o archivos con los que crear un corpus.</translation>
    </message>
    <message>
        <source>The window must take at least one word, before or after.</source>
        <translation>La ventana debe abarcar al menos una palabra, antes o después.</translation>
    </message>
    <message>
        <source>Finding hits</source>
        <translation>Buscando casos</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>Ordenando</translation>
    </message>
    <message>
        <source>This computer can sort %L1 hits at most. Take a random sample.</source>
        <translation>Este equipo puede ordenar %L1 casos como máximo. Tome una muestra aleatoria.</translation>
    </message>
    <message>
        <source>More than %L1 n-grams match. Fill in a word to find them in the text.</source>
        <translation>Coinciden más de %L1 n-gramas. Indique una palabra para buscarlos en el texto.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>The query has no word.</source>
        <translation>La consulta no tiene ninguna palabra.</translation>
    </message>
    <message>
        <source>Bundles need the program %1, which cannot be started: %2.</source>
        <translation>Los paquetes requieren el programa %1, que no se puede iniciar: %2.</translation>
    </message>
    <message>
        <source>%1 is being changed by another job. Try again when that has ended.</source>
        <translation>Otra tarea está modificando %1. Reintente cuando termine.</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 ya existe.</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Verificando</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Empaquetando</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>%1 is damaged: %2.</source>
        <translation>%1 está dañado: %2.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 no existe.</translation>
    </message>
    <message>
        <source>%1 is not a bundle, or its start is damaged.</source>
        <translation>%1 no es un paquete, o su inicio está dañado.</translation>
    </message>
    <message>
        <source>its length is wrong</source>
        <translation>su longitud es incorrecta</translation>
    </message>
    <message>
        <source>its checksum does not match</source>
        <translation>su suma de verificación no coincide</translation>
    </message>
    <message>
        <source>Checking the bundle</source>
        <translation>Verificando el paquete</translation>
    </message>
    <message>
        <source>Unpacking</source>
        <translation>Extrayendo</translation>
    </message>
    <message>
        <source>%1 needs %2 of disk space, and only %3 is free.</source>
        <translation>%1 requiere %2 de espacio en disco y solo hay %3 libres.</translation>
    </message>
    <message>
        <source>“%1” cannot be a file of a corpus</source>
        <translation>«%1» no puede ser un archivo de un corpus</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Error interno: %1</translation>
    </message>
    <message>
        <source>The corpus is damaged. Verify it to see which file is affected.</source>
        <translation>El corpus está dañado. Verifíquelo para saber cuál es el archivo afectado.</translation>
    </message>
    <message>
        <source>Substring</source>
        <translation>Subcadena</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>N-grams</source>
        <translation>N-gramas</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Frases</translation>
    </message>
    <message>
        <source>The query is empty.</source>
        <translation>La consulta está vacía.</translation>
    </message>
    <message>
        <source>The query is longer than %L1 bytes. Search for a part of it.</source>
        <translation>La consulta supera los %L1 bytes. Busque solo una parte.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>No se puede leer %1: %2</translation>
    </message>
    <message>
        <source>%1 is not Unicode text. Save it as UTF-8.</source>
        <translation>%1 no es texto Unicode. Guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>This corpus was built without the %1 index.</source>
        <translation>Este corpus se creó sin el índice %1.</translation>
    </message>
    <message>
        <source>This is a counted collection: it has words and n-grams, but no text.</source>
        <translation>Es una colección de frecuencias: tiene palabras y n-gramas, pero no texto.</translation>
    </message>
    <message>
        <source>Removing documents</source>
        <translation>Eliminando documentos</translation>
    </message>
    <message>
        <source>%1 has changed since it was opened. Open it again.</source>
        <translation>%1 ha cambiado desde que se abrió. Vuelva a abrirlo.</translation>
    </message>
    <message>
        <source>The corpus has no such document.</source>
        <translation>El corpus no tiene ese documento.</translation>
    </message>
    <message>
        <source>A corpus must keep at least one document.</source>
        <translation>Un corpus debe conservar al menos un documento.</translation>
    </message>
    <message>
        <source>To change %1 of a counted collection, build it again from its files.</source>
        <translation>Para cambiar %1 en una colección de frecuencias, vuelva a crearla desde sus archivos.</translation>
    </message>
    <message>
        <source>Finding words</source>
        <translation>Buscando palabras</translation>
    </message>
    <message>
        <source>Indexing substrings</source>
        <translation>Indexando subcadenas</translation>
    </message>
    <message>
        <source>Indexing word patterns</source>
        <translation>Indexando patrones de palabras</translation>
    </message>
    <message>
        <source>Indexing n-grams</source>
        <translation>Indexando n-gramas</translation>
    </message>
    <message>
        <source>Indexing phrases</source>
        <translation>Indexando frases</translation>
    </message>
    <message>
        <source>One corpus cannot hold both documents and counted words. Build one of each.</source>
        <translation>Un corpus no puede contener a la vez documentos y listas de frecuencias. Cree uno de cada tipo.</translation>
    </message>
    <message>
        <source>Reading files</source>
        <translation>Leyendo archivos</translation>
    </message>
    <message>
        <source>No text was found in %1.</source>
        <translation>No se encontró texto en %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) could not be used.</source>
        <translation>
            <numerusform>No se pudo usar %Ln archivo más.</numerusform>
            <numerusform>No se pudieron usar %Ln archivos más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln document name(s) were in the corpus already. Old and new both count.</source>
        <translation>
            <numerusform>%Ln nombre de documento ya estaba en el corpus. Cuentan el antiguo y el nuevo.</numerusform>
            <numerusform>%Ln nombres de documento ya estaban en el corpus. Cuentan los antiguos y los nuevos.</numerusform>
        </translation>
    </message>
    <message>
        <source>A run of more than %L1 bytes without a word boundary counts as several words.</source>
        <translation>Una secuencia de más de %L1 bytes sin límite de palabra cuenta como varias palabras.</translation>
    </message>
    <message>
        <source>The %1 index cannot be opened.</source>
        <translation>No se puede abrir el índice %1.</translation>
    </message>
    <message>
        <source>%1 This cannot be repaired: build the corpus again from its files.</source>
        <translation>%1 No se puede reparar: vuelva a crear el corpus desde sus archivos.</translation>
    </message>
    <message>
        <source>The report of earlier builds was damaged, and is lost.</source>
        <translation>El informe de creaciones anteriores estaba dañado y se ha perdido.</translation>
    </message>
    <message>
        <source>Building %1 needs about %2 of disk space, and %3 is free. Choose another disk or fewer indexes.</source>
        <translation>Crear %1 requiere aprox. %2 de espacio en disco y hay %3 libres. Elija otro disco o menos índices.</translation>
    </message>
    <message>
        <source>It cannot be unpacked: %1.</source>
        <translation>No se puede extraer: %1.</translation>
    </message>
    <message>
        <source>The compressed data is followed by something else.</source>
        <translation>Hay algo más tras los datos comprimidos.</translation>
    </message>
    <message>
        <source>Archives are nested more than %1 deep.</source>
        <translation>Hay más de %1 niveles de archivos comprimidos anidados.</translation>
    </message>
    <message>
        <source>It is a corpus itself.</source>
        <translation>Ya es un corpus.</translation>
    </message>
    <message>
        <source>The patterns leave it out.</source>
        <translation>Los patrones lo omiten.</translation>
    </message>
    <message>
        <source>It is neither a file nor a folder.</source>
        <translation>No es un archivo ni una carpeta.</translation>
    </message>
    <message>
        <source>It unpacks to more than %1 times its size. If that is right, raise the setting input.expansion.</source>
        <translation>Al extraerse ocupa más de %1 veces su tamaño. Si es correcto, aumente el ajuste input.expansion.</translation>
    </message>
    <message>
        <source>Read as %1, as chosen, but it looks like UTF-8.</source>
        <translation>Leído como %1, según lo elegido, pero parece UTF-8.</translation>
    </message>
    <message>
        <source>Read as %1, which may well be wrong. Check the text, and set its encoding if need be.</source>
        <translation>Leído como %1, lo que bien podría ser un error. Revise el texto e indique su codificación si hace falta.</translation>
    </message>
    <message>
        <source>Read as %1, by its look.</source>
        <translation>Leído como %1, por su aspecto.</translation>
    </message>
    <message numerus="yes">
        <source>%n zero byte(s) were read as spaces.</source>
        <translation>
            <numerusform>%n byte nulo se leyó como espacio.</numerusform>
            <numerusform>%n bytes nulos se leyeron como espacios.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) that are not valid %1 were replaced.</source>
        <translation>
            <numerusform>Se reemplazó %n byte no válido en %1.</numerusform>
            <numerusform>Se reemplazaron %n bytes no válidos en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Read as plain text, as it has no field named text, body or content.</source>
        <translation>Leído como texto plano, pues no tiene ningún campo llamado text, body o content.</translation>
    </message>
    <message>
        <source>It holds no counts, unlike most of the input.</source>
        <translation>No contiene frecuencias, a diferencia de casi toda la entrada.</translation>
    </message>
    <message>
        <source>It is derived from other files.</source>
        <translation>Deriva de otros archivos.</translation>
    </message>
    <message>
        <source>Read as text, like most of the input, though it looks like counts.</source>
        <translation>Leído como texto, igual que casi toda la entrada, aunque parece contener frecuencias.</translation>
    </message>
    <message>
        <source>Its n-grams are of a length that was not chosen.</source>
        <translation>Sus n-gramas son de una longitud no elegida.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>No se puede leer: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
    <message>
        <source>It is a link that leads back to itself.</source>
        <translation>Es un enlace que lleva a sí mismo.</translation>
    </message>
    <message>
        <source>It is a link to something that is read elsewhere.</source>
        <translation>Es un enlace a algo que se lee en otro lugar.</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto plano</translation>
    </message>
    <message>
        <source>Vertical text</source>
        <translation>Texto vertical</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Lista de palabras</translation>
    </message>
    <message>
        <source>N-gram counts</source>
        <translation>Frecuencias de n-gramas</translation>
    </message>
    <message>
        <source>It has no text.</source>
        <translation>No tiene texto.</translation>
    </message>
    <message>
        <source>This format is not read. Save the file as DOCX, CSV or text.</source>
        <translation>Este formato no se admite. Guarde el archivo como DOCX, CSV o texto.</translation>
    </message>
    <message>
        <source>It is not text.</source>
        <translation>No es texto.</translation>
    </message>
    <message>
        <source>It is damaged or encrypted, or is not what its name says.</source>
        <translation>Está dañado o cifrado, o no es lo que indica su nombre.</translation>
    </message>
    <message>
        <source>Read as plain text, tags included.</source>
        <translation>Leído como texto plano, con las etiquetas.</translation>
    </message>
    <message>
        <source>Read as plain text, though it looks like a table. If it is one, set the format.</source>
        <translation>Leído como texto plano, aunque parece una tabla. Si lo es, indique el formato.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Examples: UTF-8, UTF-16LE, windows-1252, Shift_JIS.</source>
        <translation>«%1» no es una codificación conocida. Ejemplos: UTF-8, UTF-16LE, windows-1252, Shift_JIS.</translation>
    </message>
    <message>
        <source>The first year comes after the last.</source>
        <translation>El primer año es posterior al último.</translation>
    </message>
    <message>
        <source>It is hidden, or belongs to the system.</source>
        <translation>Está oculto o pertenece al sistema.</translation>
    </message>
    <message>
        <source>The book has no END line, so it may be incomplete.</source>
        <translation>El libro no tiene línea END; puede estar incompleto.</translation>
    </message>
    <message>
        <source>Project Gutenberg&apos;s header and licence were left out.</source>
        <translation>Se omitieron el encabezado y la licencia del Proyecto Gutenberg.</translation>
    </message>
    <message>
        <source>The row cannot be understood.</source>
        <translation>No se puede interpretar la fila.</translation>
    </message>
    <message>
        <source>Rows with tags were left out, as they repeat the counts of the others.</source>
        <translation>Se omitieron las filas con etiquetas, pues repiten las frecuencias de las demás.</translation>
    </message>
    <message>
        <source>The count is missing, or is not a whole number.</source>
        <translation>Falta la frecuencia, o no es un número entero.</translation>
    </message>
    <message>
        <source>A word without a count was counted once.</source>
        <translation>Una palabra sin frecuencia se contó una vez.</translation>
    </message>
    <message>
        <source>It was counted as a word, but may be the sum of the others.</source>
        <translation>Se contó como palabra, pero puede ser la suma de las demás.</translation>
    </message>
    <message>
        <source>An n-gram has one to five words.</source>
        <translation>Un n-grama tiene de una a cinco palabras.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) at the top were taken for a title or header.</source>
        <translation>
            <numerusform>%n línea inicial se tomó como título o encabezado.</numerusform>
            <numerusform>%n líneas iniciales se tomaron como título o encabezado.</numerusform>
        </translation>
    </message>
    <message>
        <source>The first row was taken for a header.</source>
        <translation>La primera fila se tomó como encabezado.</translation>
    </message>
    <message>
        <source>The first row was taken for data.</source>
        <translation>La primera fila se tomó como datos.</translation>
    </message>
    <message>
        <source>The text was taken from “%1”, as it is the longest.</source>
        <translation>El texto se tomó de «%1», por ser el más largo.</translation>
    </message>
    <message>
        <source>The record has no name in “%1”.</source>
        <translation>El registro no tiene nombre en «%1».</translation>
    </message>
    <message>
        <source>The row has too few cells, and was left out.</source>
        <translation>A la fila le faltan celdas y se omitió.</translation>
    </message>
    <message>
        <source>A cell starts with a quote that was taken as text.</source>
        <translation>Una celda empieza con una comilla que se tomó como texto.</translation>
    </message>
    <message>
        <source>A quote is not closed properly.</source>
        <translation>Hay comillas mal cerradas.</translation>
    </message>
    <message>
        <source>Surplus cells were joined to the text.</source>
        <translation>Las celdas sobrantes se unieron al texto.</translation>
    </message>
    <message>
        <source>The row has too many cells, so its text may be incomplete.</source>
        <translation>A la fila le sobran celdas; su texto puede estar incompleto.</translation>
    </message>
    <message>
        <source>It has no column “%1”, only these: %2.</source>
        <translation>No tiene la columna «%1», solo estas: %2.</translation>
    </message>
    <message>
        <source>A repeated header was left out.</source>
        <translation>Se omitió un encabezado repetido.</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Hay más de %1 niveles de elementos anidados.</translation>
    </message>
    <message>
        <source>It is not valid JSON.</source>
        <translation>No es JSON válido.</translation>
    </message>
    <message>
        <source>Half a character was replaced.</source>
        <translation>Se reemplazó un carácter incompleto.</translation>
    </message>
    <message>
        <source>The record has no text field.</source>
        <translation>El registro no tiene campo de texto.</translation>
    </message>
    <message>
        <source>The record has no text in “%1”.</source>
        <translation>El registro no tiene texto en «%1».</translation>
    </message>
    <message>
        <source>Its part “%1” is missing.</source>
        <translation>Falta su parte «%1».</translation>
    </message>
    <message>
        <source>It is encrypted.</source>
        <translation>Está cifrado.</translation>
    </message>
    <message>
        <source>The XML is malformed at line %1: %2</source>
        <translation>El XML está mal formado en la línea %1: %2</translation>
    </message>
    <message>
        <source>It is encrypted, or lacks the part with its text.</source>
        <translation>Está cifrado, o le falta la parte con el texto.</translation>
    </message>
    <message>
        <source>The PDF is damaged.</source>
        <translation>El PDF está dañado.</translation>
    </message>
    <message>
        <source>The PDF has no text. If it is a scan, it needs text recognition first.</source>
        <translation>El PDF no tiene texto. Si está escaneado, requiere antes reconocimiento de texto.</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s) have no text.</source>
        <translation>
            <numerusform>%n página no tiene texto.</numerusform>
            <numerusform>%n páginas no tienen texto.</numerusform>
        </translation>
    </message>
    <message>
        <source>The PDF has faults, so text may be missing: %1</source>
        <translation>El PDF tiene errores; puede faltar texto: %1</translation>
    </message>
    <message>
        <source>An unknown or external entity was replaced.</source>
        <translation>Se reemplazó una entidad desconocida o externa.</translation>
    </message>
    <message>
        <source>It declares external entities, which are never loaded.</source>
        <translation>Declara entidades externas, que nunca se cargan.</translation>
    </message>
    <message>
        <source>Its entities expand to more than %1 times its size.</source>
        <translation>Sus entidades se expanden a más de %1 veces su tamaño.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>Line %1 and %n more: %2</source>
        <translation>
            <numerusform>Línea %1 y %n más: %2</numerusform>
            <numerusform>Línea %1 y %n más: %2</numerusform>
        </translation>
    </message>
    <message>
        <source>The file ends too early.</source>
        <translation>El archivo termina antes de lo esperado.</translation>
    </message>
    <message>
        <source>The file, or one record in it, passes the limit of %1 MB.</source>
        <translation>El archivo, o uno de sus registros, supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>The brackets of this regular expression do not pair up.</source>
        <translation>Los paréntesis o corchetes de esta expresión regular no están emparejados.</translation>
    </message>
    <message>
        <source>This repetition is not valid.</source>
        <translation>Esta repetición no es válida.</translation>
    </message>
    <message>
        <source>This is not valid in a regular expression. Back-references and look-around are not supported.</source>
        <translation>Esto no es válido en una expresión regular. No se admiten retrorreferencias ni aserciones de contexto.</translation>
    </message>
    <message>
        <source>The pattern is too large.</source>
        <translation>El patrón es demasiado grande.</translation>
    </message>
    <message>
        <source>This bracket closes nothing. Put \ before it to search for it.</source>
        <translation>Este signo no cierra nada. Antepóngale \ para buscarlo.</translation>
    </message>
    <message>
        <source>This range runs backwards.</source>
        <translation>Este rango está invertido.</translation>
    </message>
    <message>
        <source>There are no characters between these brackets.</source>
        <translation>No hay caracteres entre estos corchetes.</translation>
    </message>
    <message>
        <source>Braces are nested more than %1 deep.</source>
        <translation>Hay más de %1 niveles de llaves anidadas.</translation>
    </message>
    <message>
        <source>Nothing follows this backslash.</source>
        <translation>No hay nada tras esta barra inversa.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Este signo de apertura no se cierra.</translation>
    </message>
    <message>
        <source>A regular expression stands between two slashes. Write \/ to search for a slash.</source>
        <translation>Una expresión regular va entre dos barras. Escriba \/ para buscar una barra.</translation>
    </message>
    <message>
        <source>An n-gram has at most five words. Use phrase search for more.</source>
        <translation>Un n-grama tiene cinco palabras como máximo. Para más, use la búsqueda de frases.</translation>
    </message>
    <message>
        <source>The query has more than %L1 words. Search for a part of it.</source>
        <translation>La consulta tiene más de %L1 palabras. Busque solo una parte.</translation>
    </message>
    <message>
        <source>“...” cannot stand in brackets.</source>
        <translation>«...» no puede ir entre corchetes o llaves.</translation>
    </message>
    <message>
        <source>Brackets are nested too deeply.</source>
        <translation>Hay demasiados corchetes o llaves anidados.</translation>
    </message>
    <message>
        <source>There are no words between these brackets.</source>
        <translation>No hay palabras entre estos corchetes o llaves.</translation>
    </message>
    <message>
        <source>The query stands for over %L1 sequences of words. Use fewer brackets and gaps.</source>
        <translation>La consulta equivale a más de %L1 secuencias de palabras. Use menos corchetes, llaves y huecos.</translation>
    </message>
    <message>
        <source>The query has no words. Use substring search for punctuation.</source>
        <translation>La consulta no tiene palabras. Para la puntuación, use la búsqueda de subcadenas.</translation>
    </message>
    <message>
        <source>Summing leaves over %L1 rows. Give another word, or put _ for a *.</source>
        <translation>Al sumar quedan más de %L1 filas. Indique otra palabra o cambie un * por _.</translation>
    </message>
    <message>
        <source>These n-grams were counted regardless of case. To match case, build the corpus with ngram.case=keep.</source>
        <translation>Estos n-gramas se contaron sin distinguir mayúsculas. Para distinguirlas, cree el corpus con ngram.case=keep.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>any word</source>
        <translation>cualquier palabra</translation>
    </message>
    <message>
        <source>any word (summed)</source>
        <translation>cualquier palabra (sumada)</translation>
    </message>
    <message>
        <source>a word matching “%1”</source>
        <translation>una palabra que coincida con «%1»</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>any number of words</source>
        <translation>cualquier número de palabras</translation>
    </message>
    <message>
        <source>%1 in any order</source>
        <translation>%1 en cualquier orden</translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <translation>%1, luego %2</translation>
    </message>
    <message>
        <source>%1; also without the last wildcards</source>
        <translation>%1; también sin los últimos comodines</translation>
    </message>
    <message>
        <source>%1 has too many words for phrase search. Split it.</source>
        <translation>%1 tiene demasiadas palabras para la búsqueda de frases. Divídalo.</translation>
    </message>
    <message>
        <source>List at most %L1 frequent words.</source>
        <translation>Indique como máximo %L1 palabras frecuentes.</translation>
    </message>
    <message>
        <source>This quotation mark is not closed.</source>
        <translation>Estas comillas no se cierran.</translation>
    </message>
    <message>
        <source>Memory for building (MB)</source>
        <translation>Memoria de creación (MB)</translation>
    </message>
    <message>
        <source>Work that needs more goes to disk. The default is a quarter of the machine&apos;s memory.</source>
        <translation>Lo que requiera más pasa al disco. Por defecto, un cuarto de la memoria del equipo.</translation>
    </message>
    <message>
        <source>Shard size (KB)</source>
        <translation>Tamaño de segmento (KB)</translation>
    </message>
    <message>
        <source>Text is stored in files of about this size. Removing a document rewrites one of them.</source>
        <translation>El texto se guarda en archivos de este tamaño aproximado. Al eliminar un documento se reescribe uno de ellos.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Read every text file in this format, instead of detecting each one&apos;s own.</source>
        <translation>Leer todos los archivos de texto en este formato, en vez de detectar el de cada uno.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Such as UTF-8 or windows-1251. A byte-order mark overrides it.</source>
        <translation>Por ejemplo, UTF-8 o windows-1251. Si hay marca de orden de bytes, esta prevalece.</translation>
    </message>
    <message>
        <source>Encodings of single files</source>
        <translation>Codificación por archivo</translation>
    </message>
    <message>
        <source>Lines of the form FILE=ENCODING, with files named as in the report.</source>
        <translation>Líneas de la forma FILE=ENCODING, con los archivos nombrados como en el informe.</translation>
    </message>
    <message>
        <source>A document is a</source>
        <translation>Un documento por</translation>
    </message>
    <message>
        <source>How to divide files that have no records of their own.</source>
        <translation>Cómo dividir los archivos que no tienen registros propios.</translation>
    </message>
    <message>
        <source>Text field or column</source>
        <translation>Campo o columna de texto</translation>
    </message>
    <message>
        <source>Its name, or a column&apos;s number, in JSON and CSV files.</source>
        <translation>Su nombre, o el número de columna, en archivos JSON y CSV.</translation>
    </message>
    <message>
        <source>Name field or column</source>
        <translation>Campo o columna de nombre</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Fila de encabezado</translation>
    </message>
    <message>
        <source>Whether CSV files name their columns.</source>
        <translation>Si los archivos CSV nombran sus columnas.</translation>
    </message>
    <message>
        <source>Only these files</source>
        <translation>Solo estos archivos</translation>
    </message>
    <message>
        <source>Patterns such as *.txt, one a line.</source>
        <translation>Patrones como *.txt, uno por línea.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Patterns such as README* or drafts/*, one a line.</source>
        <translation>Patrones como README* o drafts/*, uno por línea.</translation>
    </message>
    <message>
        <source>Project Gutenberg notices</source>
        <translation>Avisos del Proyecto Gutenberg</translation>
    </message>
    <message>
        <source>What to do with the header and licence around a book.</source>
        <translation>Qué hacer con el encabezado y la licencia que acompañan a un libro.</translation>
    </message>
    <message>
        <source>Contractions in CoNLL-U</source>
        <translation>Contracciones en CoNLL-U</translation>
    </message>
    <message>
        <source>Take “du” as it was written, or its parts “de le”.</source>
        <translation>Tomar «du» tal como se escribió, o sus partes, «de le».</translation>
    </message>
    <message>
        <source>N-gram lengths</source>
        <translation>Longitudes de n-grama</translation>
    </message>
    <message>
        <source>Which n-grams of a counted collection to read.</source>
        <translation>Qué n-gramas leer de una colección de frecuencias.</translation>
    </message>
    <message>
        <source>First year</source>
        <translation>Primer año</translation>
    </message>
    <message>
        <source>Google Books counts of earlier years are left out.</source>
        <translation>Se omiten las frecuencias de Google Books de años anteriores.</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Último año</translation>
    </message>
    <message>
        <source>Google Books counts of later years are left out.</source>
        <translation>Se omiten las frecuencias de Google Books de años posteriores.</translation>
    </message>
    <message>
        <source>Keep tagged rows</source>
        <translation>Conservar filas etiquetadas</translation>
    </message>
    <message>
        <source>Google Books rows such as “the_DET” repeat the counts of the plain rows.</source>
        <translation>Las filas de Google Books como «the_DET» repiten las frecuencias de las filas sin etiquetas.</translation>
    </message>
    <message>
        <source>How many times its size an archive may unpack to, after the first 256 MB.</source>
        <translation>Cuántas veces su tamaño puede ocupar un archivo comprimido al extraerse, tras los primeros 256 MB.</translation>
    </message>
    <message>
        <source>Gram length (n)</source>
        <translation>Longitud de grama (n)</translation>
    </message>
    <message>
        <source>Words in a block</source>
        <translation>Palabras por bloque</translation>
    </message>
    <message>
        <source>Grams point to blocks of words. Larger blocks make the index smaller and slower.</source>
        <translation>Los gramas apuntan a bloques de palabras. Con bloques mayores, el índice es más pequeño y lento.</translation>
    </message>
    <message>
        <source>Merge threshold (words)</source>
        <translation>Umbral de fusión (palabras)</translation>
    </message>
    <message>
        <source>Merging stops when this few words are left to check. The default weighs each list against the checks that it may save.</source>
        <translation>La fusión se detiene cuando solo quedan estas palabras por comprobar. Por defecto, se sopesa cada lista frente a las comprobaciones que puede ahorrar.</translation>
    </message>
    <message>
        <source>Gap code</source>
        <translation>Código de saltos</translation>
    </message>
    <message>
        <source>How lists are compressed. The split code is as small as Teuhola&apos;s, and quicker to read.</source>
        <translation>Cómo se comprimen las listas. El código split es tan compacto como el de Teuhola y se lee más rápido.</translation>
    </message>
    <message>
        <source>Order of words</source>
        <translation>Orden de palabras</translation>
    </message>
    <message>
        <source>Blocks of sorted words share more grams than blocks in the order of first use.</source>
        <translation>Los bloques de palabras ordenadas comparten más gramas que los bloques por orden de aparición.</translation>
    </message>
    <message>
        <source>Minimum count</source>
        <translation>Frecuencia mínima</translation>
    </message>
    <message>
        <source>Rarer n-grams are dropped. The default is 2 for text of over five million words, and otherwise 1.</source>
        <translation>Los n-gramas más raros se descartan. Por defecto, 2 en textos de más de cinco millones de palabras y 1 en los demás.</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Mayúsculas</translation>
    </message>
    <message>
        <source>Count “The” and “the” together, or keep them apart.</source>
        <translation>Contar «The» y «the» juntas o por separado.</translation>
    </message>
    <message>
        <source>Cross sentence ends</source>
        <translation>Cruzar oraciones</translation>
    </message>
    <message>
        <source>Let an n-gram run on into the next sentence.</source>
        <translation>Permitir que un n-grama continúe en la oración siguiente.</translation>
    </message>
    <message>
        <source>Word n-grams</source>
        <translation>N-gramas de palabras</translation>
    </message>
    <message>
        <source>Runs of frequent (f) and rare (r) words that get lists of their own. Smallest is none, balanced is ff,fff and fastest is ff,fr,rf,fff.</source>
        <translation>Secuencias de palabras frecuentes (f) y raras (r) con listas propias. Mínimo es none, equilibrado es ff,fff y más rápido es ff,fr,rf,fff.</translation>
    </message>
    <message>
        <source>Number of frequent words</source>
        <translation>N.º de palabras frecuentes</translation>
    </message>
    <message>
        <source>Frequent words</source>
        <translation>Palabras frecuentes</translation>
    </message>
    <message>
        <source>Your own list, to use instead of the commonest words.</source>
        <translation>Su propia lista, en lugar de las palabras más comunes.</translation>
    </message>
    <message>
        <source>Query log</source>
        <translation>Registro de consultas</translation>
    </message>
    <message>
        <source>Keep only the n-grams that these queries would use. Other queries get the same answers, more slowly.</source>
        <translation>Conservar solo los n-gramas que usarían estas consultas. Las demás obtienen las mismas respuestas, más despacio.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Fingerprint rows (f)</source>
        <translation>Filas de huella (f)</translation>
    </message>
    <message>
        <source>Pages of text take the rows in turn. The default follows the size of the text.</source>
        <translation>Las páginas de texto ocupan las filas por turnos. Por defecto, depende del tamaño del texto.</translation>
    </message>
    <message>
        <source>Fingerprint columns (o)</source>
        <translation>Columnas de huella (o)</translation>
    </message>
    <message>
        <source>The bytes in a page of text. The default follows the size of the text.</source>
        <translation>Los bytes de una página de texto. Por defecto, depende del tamaño del texto.</translation>
    </message>
    <message>
        <source>Grow grams above (positions)</source>
        <translation>Alargar gramas con más de (posiciones)</translation>
    </message>
    <message>
        <source>A gram that occurs more often is split by its next byte. Less is faster and larger.</source>
        <translation>Un grama más frecuente se divide según su byte siguiente. Un valor menor da más velocidad y más tamaño.</translation>
    </message>
    <message>
        <source>Longest gram (bytes)</source>
        <translation>Grama más largo (bytes)</translation>
    </message>
    <message>
        <source>Grams start at three bytes and grow no longer than this.</source>
        <translation>Los gramas empiezan con tres bytes y no superan esta longitud.</translation>
    </message>
    <message>
        <source>Fold below density</source>
        <translation>Plegar si densidad menor que</translation>
    </message>
    <message>
        <source>A sparser fingerprint is halved until it is this dense. Values near 0 take very much space.</source>
        <translation>Una huella menos densa se reduce a la mitad hasta alcanzar esta densidad. Los valores cercanos a 0 ocupan muchísimo.</translation>
    </message>
    <message>
        <source>Fold above density</source>
        <translation>Plegar si densidad mayor que</translation>
    </message>
    <message>
        <source>A denser fingerprint rules out little, and is halved. This saves space only without position lists.</source>
        <translation>Una huella más densa descarta poco y se reduce a la mitad. Solo ahorra espacio sin listas de posiciones.</translation>
    </message>
    <message>
        <source>Column dictionary</source>
        <translation>Diccionario de columnas</translation>
    </message>
    <message>
        <source>Store equal columns of fingerprints once. This saves space where little is folded, and costs time.</source>
        <translation>Guardar una sola vez las columnas de huella iguales. Ahorra espacio si se pliega poco, pero lleva tiempo.</translation>
    </message>
    <message>
        <source>Word boundaries</source>
        <translation>Límites de palabra</translation>
    </message>
    <message>
        <source>Find words by Unicode&apos;s rules, or take whatever stands between spaces.</source>
        <translation>Delimitar las palabras según las reglas de Unicode, o tomar lo que haya entre espacios.</translation>
    </message>
    <message>
        <source>Apostrophes</source>
        <translation>Apóstrofos</translation>
    </message>
    <message>
        <source>Keep “don&apos;t” as one word, or split “l&apos;eau” in two.</source>
        <translation>Mantener «don&apos;t» como una palabra, o dividir «l&apos;eau» en dos.</translation>
    </message>
    <message>
        <source>Hyphens</source>
        <translation>Guiones</translation>
    </message>
    <message>
        <source>Split “well-known” in two, or keep it as one word.</source>
        <translation>Dividir «well-known» en dos, o mantenerla como una palabra.</translation>
    </message>
    <message>
        <source>a list out of %1</source>
        <translation>una lista con valores de %1</translation>
    </message>
    <message>
        <source>any text</source>
        <translation>cualquier texto</translation>
    </message>
    <message>
        <source>one entry a line, or @FILE</source>
        <translation>una entrada por línea, o @FILE</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>«%1» no tiene la forma KEY=VALUE.</translation>
    </message>
    <message>
        <source>There is no setting “%1”. Valid keys: %2.</source>
        <translation>No existe el ajuste «%1». Claves válidas: %2.</translation>
    </message>
    <message>
        <source>The path is empty.</source>
        <translation>La ruta está vacía.</translation>
    </message>
    <message>
        <source>The way to %1 has a name that is not UTF-8.</source>
        <translation>La ruta a %1 tiene un nombre que no es UTF-8.</translation>
    </message>
    <message>
        <source>The manifest lists no file “%1”.</source>
        <translation>El manifiesto no incluye el archivo «%1».</translation>
    </message>
    <message>
        <source>%1 has format %2, from a later Gramscope. This one reads up to format %3.</source>
        <translation>%1 tiene el formato %2, de un Gramscope posterior. Este lee hasta el formato %3.</translation>
    </message>
    <message>
        <source>%1 is not a corpus: it has no %2.</source>
        <translation>%1 no es un corpus: no tiene %2.</translation>
    </message>
    <message>
        <source>its header is wrong</source>
        <translation>su encabezado es incorrecto</translation>
    </message>
    <message>
        <source>its table of sections is wrong</source>
        <translation>su tabla de secciones es incorrecta</translation>
    </message>
    <message>
        <source>it has no section “%1”</source>
        <translation>no tiene la sección «%1»</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>%1 is not a corpus, so it is left as it is.</source>
        <translation>%1 no es un corpus, así que se deja como está.</translation>
    </message>
    <message>
        <source>%1 was changed, but the change may not outlast a power cut. %2</source>
        <translation>Se modificó %1, pero el cambio podría perderse con un corte de luz. %2</translation>
    </message>
    <message>
        <source>%1 cannot be removed: its folder is read-only.</source>
        <translation>No se puede eliminar %1: su carpeta es de solo lectura.</translation>
    </message>
    <message>
        <source>The fingerprints would take too much space. Raise substring.fold-below, or lower substring.f.</source>
        <translation>Las huellas ocuparían demasiado. Aumente substring.fold-below o reduzca substring.f.</translation>
    </message>
    <message>
        <source>None of the queries is well formed.</source>
        <translation>Ninguna consulta está bien formada.</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Equilibrado</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Más rápido</translation>
    </message>
    <message>
        <source>The corpus has too little text to draw queries from.</source>
        <translation>El corpus tiene muy poco texto para extraer consultas.</translation>
    </message>
    <message>
        <source>Fingerprint size</source>
        <translation>Tamaño de huella</translation>
    </message>
    <message>
        <source>Folding threshold</source>
        <translation>Umbral de plegado</translation>
    </message>
    <message>
        <source>Gram growth</source>
        <translation>Alargamiento de gramas</translation>
    </message>
    <message>
        <source>Gram length</source>
        <translation>Longitud de grama</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Tamaño de bloque</translation>
    </message>
    <message>
        <source>Merge threshold</source>
        <translation>Umbral de fusión</translation>
    </message>
    <message>
        <source>(a list of %L1)</source>
        <translation>(lista de %L1)</translation>
    </message>
    <message>
        <source>The trials kept in %1 are damaged. The next trial replaces them.</source>
        <translation>Las pruebas guardadas en %1 están dañadas. La próxima prueba las reemplazará.</translation>
    </message>
    <message>
        <source>%1 holds no queries.</source>
        <translation>%1 no contiene consultas.</translation>
    </message>
    <message>
        <source>The history has no queries for this index yet.</source>
        <translation>El historial aún no tiene consultas para este índice.</translation>
    </message>
    <message>
        <source>A word must have 1 to %L1 bytes.</source>
        <translation>Una palabra debe tener de 1 a %L1 bytes.</translation>
    </message>
    <message>
        <source>An n-gram must have 1 to %1 words.</source>
        <translation>Un n-grama debe tener de 1 a %1 palabras.</translation>
    </message>
    <message>
        <source>The counts add up to more than 2^63.</source>
        <translation>Las frecuencias suman más de 2^63.</translation>
    </message>
    <message>
        <source>The distinct words of one corpus may take at most 4 GiB.</source>
        <translation>Las palabras distintas de un corpus pueden ocupar 4 GiB como máximo.</translation>
    </message>
    <message>
        <source>%1k</source>
        <extracomment>Thousands, millions and billions, on the axis of a chart.</extracomment>
        <translation>%1k</translation>
    </message>
    <message>
        <source>%1M</source>
        <translation>%1M</translation>
    </message>
    <message>
        <source>%1G</source>
        <translation>%1G</translation>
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
        <translation>%1 caso</translation>
    </message>
    <message numerus="yes">
        <source>%1 hits</source>
        <translation>
            <numerusform>%1 caso</numerusform>
            <numerusform>%1 casos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 word</source>
        <translation>%1 palabra</translation>
    </message>
    <message numerus="yes">
        <source>%1 words</source>
        <translation>
            <numerusform>%1 palabra</numerusform>
            <numerusform>%1 palabras</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 documento</translation>
    </message>
    <message numerus="yes">
        <source>%1 documents</source>
        <translation>
            <numerusform>%1 documento</numerusform>
            <numerusform>%1 documentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>Juntas</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>In the corpus</source>
        <translation>En el corpus</translation>
    </message>
    <message>
        <source>%1 collocate</source>
        <translation>%1 colocado</translation>
    </message>
    <message numerus="yes">
        <source>%1 collocates</source>
        <translation>
            <numerusform>%1 colocado</numerusform>
            <numerusform>%1 colocados</numerusform>
        </translation>
    </message>
    <message>
        <source>logDice</source>
        <translation>logDice</translation>
    </message>
    <message>
        <source>Mutual information</source>
        <translation>Información mutua</translation>
    </message>
    <message>
        <source>t-score</source>
        <translation>t-score</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-verosimilitud</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Contando…</translation>
    </message>
    <message>
        <source>%1 out of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Casos</translation>
    </message>
    <message>
        <source>Per million</source>
        <translation>Por millón</translation>
    </message>
    <message>
        <source>From start to end</source>
        <translation>De principio a fin</translation>
    </message>
    <message>
        <source>the top %1 are shown</source>
        <translation>se muestran los %1 primeros</translation>
    </message>
    <message>
        <source>dispersion %1</source>
        <translation>dispersión %1</translation>
    </message>
    <message>
        <source>N-gram</source>
        <translation>N-grama</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Of the occurrences of all rows</source>
        <translation>De las ocurrencias de todas las filas</translation>
    </message>
    <message>
        <source>%1 n-gram</source>
        <translation>%1 n-grama</translation>
    </message>
    <message numerus="yes">
        <source>%1 n-grams</source>
        <translation>
            <numerusform>%1 n-grama</numerusform>
            <numerusform>%1 n-gramas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 occurrence</source>
        <translation>%1 ocurrencia</translation>
    </message>
    <message numerus="yes">
        <source>%1 occurrences</source>
        <translation>
            <numerusform>%1 ocurrencia</numerusform>
            <numerusform>%1 ocurrencias</numerusform>
        </translation>
    </message>
    <message>
        <source>minimum count %1</source>
        <translation>frecuencia mínima %1</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>Tal cual</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>Frase</translation>
    </message>
    <message>
        <source>All words</source>
        <translation>Todas las palabras</translation>
    </message>
    <message>
        <source>Any word</source>
        <translation>Cualquier palabra</translation>
    </message>
    <message>
        <source>%1 for “%2” (%3× here; documents: %4)</source>
        <extracomment>A part of a score: the part, a word, its count in this document, and how many documents hold it</extracomment>
        <translation>%1 por «%2» (%3× aquí; documentos: %4)</translation>
    </message>
    <message>
        <source>Score %1 = %2</source>
        <translation>Puntuación %1 = %2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>BM25: higher for rare words, many hits and short documents</source>
        <translation>BM25: mayor con palabras raras, muchos casos y documentos breves</translation>
    </message>
    <message>
        <source>Found as</source>
        <translation>Hallado como</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>Gries’s DP: 0 if spread evenly, 1 if all in one place</source>
        <translation>DP de Gries: 0 si el reparto es uniforme, 1 si todo está en un solo lugar</translation>
    </message>
    <message>
        <source>Type any text</source>
        <translation>Escriba cualquier texto</translation>
    </message>
    <message>
        <source>Several words, even across a line break</source>
        <translation>Varias palabras, incluso con salto de línea</translation>
    </message>
    <message>
        <source>The end of one word, and the next</source>
        <translation>El final de una palabra y la siguiente</translation>
    </message>
    <message>
        <source>Punctuation; no character is special</source>
        <translation>Signos de puntuación; ningún carácter es especial</translation>
    </message>
    <message>
        <source>Type a word or a pattern, such as *ness</source>
        <translation>Escriba una palabra o un patrón, como *ness</translation>
    </message>
    <message>
        <source>List the words that fit a pattern.</source>
        <translation>Liste las palabras que coinciden con un patrón.</translation>
    </message>
    <message>
        <source>Any run of characters</source>
        <translation>Cualquier secuencia de caracteres</translation>
    </message>
    <message>
        <source>Any one character</source>
        <translation>Un carácter cualquiera</translation>
    </message>
    <message>
        <source>One of these characters</source>
        <translation>Uno de estos caracteres</translation>
    </message>
    <message>
        <source>Any character but these</source>
        <translation>Cualquier carácter salvo estos</translation>
    </message>
    <message>
        <source>One of these parts</source>
        <translation>Una de estas partes</translation>
    </message>
    <message>
        <source>A regular expression</source>
        <translation>Una expresión regular</translation>
    </message>
    <message>
        <source>Type up to five words, with * for those you seek</source>
        <translation>Escriba hasta cinco palabras, con * para las que busca</translation>
    </message>
    <message>
        <source>See which words fill the gaps, commonest first.</source>
        <translation>Vea qué palabras llenan los huecos, por orden de frecuencia.</translation>
    </message>
    <message>
        <source>N-gram list</source>
        <translation>Lista de n-gramas</translation>
    </message>
    <message>
        <source>Shorter too</source>
        <translation>También más cortos</translation>
    </message>
    <message>
        <source>Add n-grams that end before the last wildcards</source>
        <translation>Añadir n-gramas que terminan antes de los últimos comodines</translation>
    </message>
    <message>
        <source>Any one word</source>
        <translation>Una palabra cualquiera</translation>
    </message>
    <message>
        <source>Any one word, with its rows merged</source>
        <translation>Una palabra cualquiera, con sus filas fusionadas</translation>
    </message>
    <message>
        <source>Any number of words</source>
        <translation>Cualquier número de palabras</translation>
    </message>
    <message>
        <source>One of these words</source>
        <translation>Una de estas palabras</translation>
    </message>
    <message>
        <source>These words in any order</source>
        <translation>Estas palabras en cualquier orden</translation>
    </message>
    <message>
        <source>Words that fit a pattern</source>
        <translation>Palabras que coinciden con un patrón</translation>
    </message>
    <message>
        <source>Type words or a &quot;phrase&quot;</source>
        <translation>Escriba palabras o una &quot;frase&quot;</translation>
    </message>
    <message>
        <source>Find the documents that fit best.</source>
        <translation>Busque los documentos más relevantes.</translation>
    </message>
    <message>
        <source>Phrase first</source>
        <translation>Frase primero</translation>
    </message>
    <message>
        <source>Try bare words as a phrase, then all of them, then any</source>
        <translation>Probar las palabras sueltas como frase, luego todas y luego cualquiera</translation>
    </message>
    <message>
        <source>Score whole phrases</source>
        <translation>Puntuar frases enteras</translation>
    </message>
    <message>
        <source>Count a phrase as one term, not word by word</source>
        <translation>Contar una frase como un término, no palabra por palabra</translation>
    </message>
    <message>
        <source>These words, best of all side by side</source>
        <translation>Estas palabras, mejor si van juntas</translation>
    </message>
    <message>
        <source>Exactly this phrase</source>
        <translation>Exactamente esta frase</translation>
    </message>
    <message>
        <source>Both words</source>
        <translation>Ambas palabras</translation>
    </message>
    <message>
        <source>One word without the other</source>
        <translation>Una palabra sin la otra</translation>
    </message>
    <message>
        <source>Run a sweep or a trial to compare settings.</source>
        <translation>Ejecute un barrido o una prueba para comparar ajustes.</translation>
    </message>
    <message>
        <source>Size against latency</source>
        <translation>Tamaño frente a latencia</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Mean latency</source>
        <translation>Latencia media</translation>
    </message>
    <message>
        <source>Best trade-off</source>
        <translation>Mejor equilibrio</translation>
    </message>
    <message>
        <source>Nothing is changed until you apply a trial.</source>
        <translation>Nada cambia hasta que aplique una prueba.</translation>
    </message>
    <message>
        <source>No trial is both smaller and faster.</source>
        <translation>Ninguna prueba es a la vez más pequeña y más rápida.</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latencia</translation>
    </message>
    <message>
        <source>Too few queries: %1 needs %2.</source>
        <translation>Muy pocas consultas: %1 requiere %2.</translation>
    </message>
    <message>
        <source>Latency by percentile</source>
        <translation>Latencia por percentil</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>Percentil</translation>
    </message>
    <message>
        <source>No queries yet.</source>
        <translation>Aún no hay consultas.</translation>
    </message>
    <message>
        <source>Latency over time</source>
        <translation>Latencia en el tiempo</translation>
    </message>
    <message>
        <source>Queries run</source>
        <translation>Consultas ejecutadas</translation>
    </message>
    <message>
        <source>The chart shows the first %1 of %2 rows.</source>
        <translation>El gráfico muestra las primeras %1 de %2 filas.</translation>
    </message>
    <message>
        <source>One of its grams occurs nowhere, so there was nothing to check.</source>
        <translation>Uno de sus gramas no aparece nunca, así que no hubo nada que comprobar.</translation>
    </message>
    <message>
        <source>It is a gram or the start of some, so their counts are the answer.</source>
        <translation>Es un grama o el inicio de varios, así que sus frecuencias son la respuesta.</translation>
    </message>
    <message>
        <source>Its rarest grams left candidates, which were checked in the text.</source>
        <translation>Sus gramas más raros dejaron candidatos, que se comprobaron en el texto.</translation>
    </message>
    <message>
        <source>It had so many candidates that reading the text was quicker.</source>
        <translation>Tenía tantos candidatos que fue más rápido leer el texto.</translation>
    </message>
    <message>
        <source>The index has several parts, and this is the one with the most hits.</source>
        <translation>El índice tiene varias partes, y esta es la que tiene más casos.</translation>
    </message>
    <message>
        <source>From cells to hits</source>
        <translation>De celdas a casos</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>Gramas</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Posiciones</translation>
    </message>
    <message>
        <source>All cells</source>
        <translation>Todas las celdas</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>Con %1</translation>
    </message>
    <message>
        <source>Density: %1</source>
        <translation>Densidad: %1</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidatos</translation>
    </message>
    <message>
        <source>Lists merged: %1. Words checked: %2, of which false matches: %3.</source>
        <translation>Listas fusionadas: %1. Palabras comprobadas: %2; de ellas, falsas coincidencias: %3.</translation>
    </message>
    <message>
        <source>Blocks of words</source>
        <translation>Bloques de palabras</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Fusionado</translation>
    </message>
    <message>
        <source>Not worth merging</source>
        <translation>No conviene fusionar</translation>
    </message>
    <message>
        <source>Blocks left after it: %1</source>
        <translation>Bloques restantes después: %1</translation>
    </message>
    <message>
        <source>From words to matches</source>
        <translation>De palabras a coincidencias</translation>
    </message>
    <message>
        <source>Found by binary search</source>
        <translation>Halladas por búsqueda binaria</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>A trie whose word order puts the given words first keeps their n-grams together.</source>
        <translation>Un trie cuyo orden pone primero las palabras dadas mantiene juntos sus n-gramas.</translation>
    </message>
    <message>
        <source>N-grams under the given words</source>
        <translation>N-gramas bajo las palabras dadas</translation>
    </message>
    <message>
        <source>All match</source>
        <translation>Todos coinciden</translation>
    </message>
    <message>
        <source>Checked one by one</source>
        <translation>Comprobados uno a uno</translation>
    </message>
    <message>
        <source>Ranges in the trie: %1</source>
        <translation>Rangos en el trie: %1</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Word n-gram</source>
        <translation>N-grama de palabras</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Sin leer</translation>
    </message>
    <message>
        <source>Documents: %1</source>
        <translation>Documentos: %1</translation>
    </message>
    <message>
        <source>No word n-gram helps here, so the words&apos; own lists were used.</source>
        <translation>Ningún n-grama de palabras ayuda aquí, así que se usaron las listas de cada palabra.</translation>
    </message>
    <message>
        <source>Rewritten as %1.</source>
        <translation>Reescrita como %1.</translation>
    </message>
    <message>
        <source>Positions in its lists: %1 instead of %2.</source>
        <translation>Posiciones en sus listas: %1 en vez de %2.</translation>
    </message>
    <message>
        <source>Capitals and small letters are being told apart.</source>
        <translation>Se distingue entre mayúsculas y minúsculas.</translation>
    </message>
    <message>
        <source>Ignore case</source>
        <translation>Ignorar mayúsculas</translation>
    </message>
    <message>
        <source>Try “%1”</source>
        <translation>Probar «%1»</translation>
    </message>
    <message>
        <source>Try “%1” in %2</source>
        <translation>Probar «%1» en %2</translation>
    </message>
    <message>
        <source>Words below the minimum count are left out.</source>
        <translation>Se omiten las palabras que no alcanzan la frecuencia mínima.</translation>
    </message>
    <message>
        <source>Count every word</source>
        <translation>Contar todas las palabras</translation>
    </message>
    <message>
        <source>A pattern must cover one whole word.</source>
        <translation>Un patrón debe abarcar una palabra entera.</translation>
    </message>
    <message>
        <source>Only whole words are found. Quotation marks, + and - narrow the search.</source>
        <translation>Solo se encuentran palabras enteras. Las comillas, + y - acotan la búsqueda.</translation>
    </message>
    <message>
        <source>CSV for spreadsheets</source>
        <translation>CSV para hojas de cálculo</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>Valores separados por tabulaciones</translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation>JSON Lines</translation>
    </message>
    <message>
        <source>Export All Rows</source>
        <translation>Exportar todas las filas</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>The rows could not be exported.</source>
        <translation>No se pudieron exportar las filas.</translation>
    </message>
    <message>
        <source>Rows exported to %1: %2</source>
        <translation>Filas exportadas a %1: %2</translation>
    </message>
    <message>
        <source>It was packed with zstd --long. Unpack it first, with zstd -d --long=31.</source>
        <translation>Se comprimió con zstd --long. Descomprímalo antes con zstd -d --long=31.</translation>
    </message>
    <message>
        <source>It is a sparse file. Unpack it first.</source>
        <translation>Es un archivo disperso. Extráigalo antes.</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <translation>Leído como: %1</translation>
    </message>
    <message>
        <source>%1 with the phrase</source>
        <translation>%1 con la frase</translation>
    </message>
    <message>
        <source>Keep Going</source>
        <translation>Seguir</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Párrafo</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Separar</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Espacios</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Combinado</translation>
    </message>
    <message>
        <source>Fingerprints</source>
        <translation>Huellas</translation>
    </message>
    <message>
        <source>Sorted</source>
        <translation>Ordenadas</translation>
    </message>
    <message>
        <source>By first use</source>
        <translation>Por aparición</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>“verify %1 --repair” rebuilds what it can.</source>
        <translation>«verify %1 --repair» vuelve a crear lo que puede.</translation>
    </message>
    <message>
        <source>The program %1 ended unexpectedly.</source>
        <translation>El programa %1 terminó de forma inesperada.</translation>
    </message>
    <message>
        <source>its manifest is larger than %1 MiB</source>
        <translation>su manifiesto ocupa más de %1 MiB</translation>
    </message>
    <message>
        <source>its manifest lists no files</source>
        <translation>su manifiesto no enumera ningún archivo</translation>
    </message>
    <message>
        <source>its text cannot be opened</source>
        <translation>su texto no se puede abrir</translation>
    </message>
    <message>
        <source>its vocabulary cannot be opened</source>
        <translation>su vocabulario no se puede abrir</translation>
    </message>
    <message>
        <source>There is not enough memory to read %1.</source>
        <translation>No hay memoria suficiente para leer %1.</translation>
    </message>
    <message>
        <source>Reading it made no progress for %1 s.</source>
        <translation>La lectura no avanzó durante %1 s.</translation>
    </message>
    <message>
        <source>It is damaged, or reading it takes more memory than there is or than %1 MB.</source>
        <translation>Está dañado, o leerlo requiere más memoria de la disponible o más de %1 MB.</translation>
    </message>
    <message>
        <source>Its markup takes more than %1 MB of memory to parse.</source>
        <translation>Analizar su marcado requiere más de %1 MB de memoria.</translation>
    </message>
    <message>
        <source>Its markup takes more than %1 s to parse.</source>
        <translation>Analizar su marcado tarda más de %1 s.</translation>
    </message>
    <message>
        <source>An element has more than %1 attributes.</source>
        <translation>Un elemento tiene más de %1 atributos.</translation>
    </message>
    <message>
        <source>The DOCTYPE cannot be understood.</source>
        <translation>No se puede interpretar el DOCTYPE.</translation>
    </message>
    <message>
        <source>An entity ends inside a tag.</source>
        <translation>Una entidad termina dentro de una etiqueta.</translation>
    </message>
    <message>
        <source>Control characters were read as spaces.</source>
        <translation>Los caracteres de control se leyeron como espacios.</translation>
    </message>
    <message>
        <source>%1 was moved or removed while it was being changed.</source>
        <translation>%1 se movió o se eliminó mientras se modificaba.</translation>
    </message>
    <message>
        <source>Only common words so far…</source>
        <translation>Por ahora, solo palabras frecuentes…</translation>
    </message>
    <message>
        <source>%1 found in %2 ms</source>
        <translation>%1 encontrados en %2 ms</translation>
    </message>
    <message>
        <source>%1 has format %2.</source>
        <translation>%1 tiene el formato %2.</translation>
    </message>
    <message>
        <source>Builds a corpus again from its sources, or from these.</source>
        <translation>Vuelve a crear un corpus a partir de sus fuentes, o de las indicadas.</translation>
    </message>
    <message>
        <source>Brings a corpus to the present format, from its stored text.</source>
        <translation>Lleva un corpus al formato actual, a partir de su texto guardado.</translation>
    </message>
    <message>
        <source>Shows the hits of any query in their context.</source>
        <translation>Muestra los resultados de cualquier consulta en su contexto.</translation>
    </message>
    <message>
        <source>Ranks the words that stand near a word, a phrase or the hits of any query.</source>
        <translation>Ordena las palabras que aparecen cerca de una palabra, una frase o los resultados de cualquier consulta.</translation>
    </message>
    <message>
        <source>Lists the documents, with their lengths and fields.</source>
        <translation>Enumera los documentos, con su longitud y sus campos.</translation>
    </message>
    <message>
        <source>The window takes 0 to %1 words on each side.</source>
        <translation>La ventana admite de 0 a %1 palabras a cada lado.</translation>
    </message>
    <message>
        <source>This corpus does not store its running words, and this computer cuts its text into other words than the one that built it. Upgrade the corpus.</source>
        <translation>Este corpus no guarda su secuencia de palabras, y este equipo divide su texto en palabras distintas de las del equipo que lo creó. Actualice el corpus.</translation>
    </message>
    <message>
        <source>This corpus does not know where its sources are. Name them.</source>
        <translation>Este corpus no sabe dónde están sus fuentes. Indíquelas.</translation>
    </message>
    <message>
        <source>Nothing was changed, as these sources are missing:</source>
        <translation>No se ha cambiado nada, porque faltan estas fuentes:</translation>
    </message>
    <message>
        <source>This corpus does not store its tokens. Upgrade the corpus.</source>
        <translation>Este corpus no guarda sus tokens. Actualice el corpus.</translation>
    </message>
    <message>
        <source>It was removed from the corpus.</source>
        <translation>Se quitó del corpus.</translation>
    </message>
    <message>
        <source>A corpus of format 1 keeps no annotation. Upgrade it before adding such files.</source>
        <translation>Un corpus de formato 1 no guarda la anotación. Actualícelo antes de añadir archivos como este.</translation>
    </message>
    <message>
        <source>Of tokens and their values, only %L1 bytes and %L2 attributes are kept.</source>
        <translation>De los tokens y sus valores solo se guardan %L1 bytes y %L2 atributos.</translation>
    </message>
    <message>
        <source>its annotation cannot be opened</source>
        <translation>no se puede abrir su anotación</translation>
    </message>
    <message>
        <source>its columns cannot be opened</source>
        <translation>no se pueden abrir sus columnas</translation>
    </message>
    <message>
        <source>its fields cannot be opened</source>
        <translation>no se pueden abrir sus campos</translation>
    </message>
    <message>
        <source>Tagged text</source>
        <translation>Texto etiquetado</translation>
    </message>
    <message>
        <source>Subtitles</source>
        <translation>Subtítulos</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>Correo</translation>
    </message>
    <message>
        <source>It is the lock file of an office program.</source>
        <translation>Es el archivo de bloqueo de un programa de ofimática.</translation>
    </message>
    <message>
        <source>It was left out, as it unpacks to more than %1 times its size. If that is right, raise the setting input.expansion.</source>
        <translation>Se omitió porque al extraerse ocupa más de %1 veces su tamaño. Si es correcto, aumente el ajuste input.expansion.</translation>
    </message>
    <message>
        <source>“%1” does not give each column a name of its own. Example: word,lemma,-,upos.</source>
        <translation>«%1» no da a cada columna un nombre propio. Ejemplo: word,lemma,-,upos.</translation>
    </message>
    <message>
        <source>Most of its words have been replaced with “_”.</source>
        <translation>La mayoría de sus palabras están sustituidas por «_».</translation>
    </message>
    <message>
        <source>Lines that rolling captions repeat were read once.</source>
        <translation>Las líneas que repiten los subtítulos en desplazamiento se leyeron una vez.</translation>
    </message>
    <message>
        <source>Descriptions in square brackets were left out.</source>
        <translation>Se omitieron las descripciones entre corchetes.</translation>
    </message>
    <message>
        <source>A token without a tag was kept as it is.</source>
        <translation>Un token sin etiqueta se conservó tal cual.</translation>
    </message>
    <message>
        <source>Its columns were taken for %1. If that is wrong, name them in the setting input.columns.</source>
        <translation>Sus columnas se tomaron por %1. Si no es correcto, nómbrelas en el ajuste input.columns.</translation>
    </message>
    <message numerus="yes">
        <source>It has %n column(s), but the names are %1.</source>
        <translation>
            <numerusform>Tiene %n columna, pero los nombres son %1.</numerusform>
            <numerusform>Tiene %n columnas, pero los nombres son %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The row has no word, and was left out.</source>
        <translation>La fila no tiene palabra y se omitió.</translation>
    </message>
    <message>
        <source>The top and bottom margins of its pages were left out.</source>
        <translation>Se omitieron los márgenes superior e inferior de sus páginas.</translation>
    </message>
    <message>
        <source>Its part “%1” is in a format that is not read. Open the file in Word and save it again.</source>
        <translation>Su parte «%1» está en un formato que no se lee. Abra el archivo en Word y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>Raised numbers were taken for the marks of notes or verses, and left out.</source>
        <translation>Los números volados se tomaron por llamadas de nota o números de versículo, y se omitieron.</translation>
    </message>
    <message>
        <source>A tag, comment, script or the like is never closed, and hides the rest of the page.</source>
        <translation>Una etiqueta, un comentario, un script o algo similar no se cierra y oculta el resto de la página.</translation>
    </message>
    <message>
        <source>Its title, author and date cannot be read. %1</source>
        <translation>No se pueden leer su título, autor y fecha. %1</translation>
    </message>
    <message>
        <source>Its headers cannot be understood.</source>
        <translation>No se entienden sus encabezados.</translation>
    </message>
    <message>
        <source>Attachments were left out.</source>
        <translation>Se omitieron los adjuntos.</translation>
    </message>
    <message>
        <source>A part of the message is missing or has no end.</source>
        <translation>Una parte del mensaje falta o no tiene final.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more: %2</source>
        <translation>
            <numerusform>%1 y %n más: %2</numerusform>
            <numerusform>%1 y %n más: %2</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Bytes outside any record were left out.</source>
        <translation>Se omitieron bytes que no pertenecen a ningún registro.</translation>
    </message>
    <message>
        <source>Errors and redirections were left out.</source>
        <translation>Se omitieron los errores y las redirecciones.</translation>
    </message>
    <message>
        <source>What is neither HTML nor plain text was left out.</source>
        <translation>Se omitió lo que no es HTML ni texto plano.</translation>
    </message>
    <message>
        <source>The archive holds only the start of the page.</source>
        <translation>El archivo solo contiene el principio de la página.</translation>
    </message>
    <message>
        <source>Page headers and numbers were left out.</source>
        <translation>Se omitieron los encabezados y los números de página.</translation>
    </message>
    <message>
        <source>Some of the text looks like gibberish: a font may not say which letters it shows. Check the text, which may need text recognition.</source>
        <translation>Parte del texto parece ilegible: puede que una fuente no indique qué letras muestra. Revise el texto; quizá requiera reconocimiento de texto.</translation>
    </message>
    <message>
        <source>It is attached to a PDF. To have it read, save it as a file of its own.</source>
        <translation>Es un adjunto de un PDF. Para que se lea, guárdelo como archivo aparte.</translation>
    </message>
    <message>
        <source>Project Gutenberg&apos;s header and licence were left out, and any underscores for italics.</source>
        <translation>Se omitieron el encabezado y la licencia del Proyecto Gutenberg, y los guiones bajos que marcan cursiva.</translation>
    </message>
    <message>
        <source>Its format, %1, is not read. Convert it to one that is: %2.</source>
        <translation>Su formato, %1, no se lee. Conviértalo a uno que sí: %2.</translation>
    </message>
    <message>
        <source>Read as plain text, codes included, though it looks like %1.</source>
        <translation>Leído como texto plano, con los códigos, aunque parece %1.</translation>
    </message>
    <message>
        <source>Bytes that do not fit its code page were replaced.</source>
        <translation>Se sustituyeron los bytes que no encajan en su página de códigos.</translation>
    </message>
    <message>
        <source>A sheet has more than %1 columns.</source>
        <translation>Una hoja tiene más de %1 columnas.</translation>
    </message>
    <message>
        <source>Its only column was taken for the text.</source>
        <translation>Su única columna se tomó como texto.</translation>
    </message>
    <message>
        <source>Cells to the right of the table were left out.</source>
        <translation>Se omitieron las celdas a la derecha de la tabla.</translation>
    </message>
    <message>
        <source>A formula has no stored result. Open and save the file to get one.</source>
        <translation>Una fórmula no tiene resultado guardado. Abra y guarde el archivo para obtenerlo.</translation>
    </message>
    <message>
        <source>A cell refers to text that is missing.</source>
        <translation>Una celda remite a un texto que falta.</translation>
    </message>
    <message>
        <source>The row has no text, so its document is empty.</source>
        <translation>La fila no tiene texto, así que su documento está vacío.</translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation>Hoja «%1»: %2</translation>
    </message>
    <message>
        <source>“%1” is not a kind of query. Valid values: %2.</source>
        <translation>«%1» no es un tipo de consulta. Valores válidos: %2.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>By frequency</source>
        <translation>Por frecuencia</translation>
    </message>
    <message>
        <source>By alphabet</source>
        <translation>Alfabético</translation>
    </message>
    <message>
        <source>By ending</source>
        <translation>Por terminación</translation>
    </message>
    <message>
        <source>By length</source>
        <translation>Por longitud</translation>
    </message>
    <message>
        <source>“%1” is not an option of %2 queries.</source>
        <translation>«%1» no es una opción de las consultas %2.</translation>
    </message>
    <message>
        <source>Columns of vertical text</source>
        <translation>Columnas del texto vertical</translation>
    </message>
    <message>
        <source>Their names, such as word,lemma,upos. A column named - is left out.</source>
        <translation>Sus nombres, como word,lemma,upos. Una columna llamada - se omite.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>In Turkish and Azerbaijani, I is the capital of ı and not of i.</source>
        <translation>En turco y azerí, I es la mayúscula de ı y no de i.</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Azerbaijani</source>
        <translation>Azerí</translation>
    </message>
    <message>
        <source>Its charts and embedded objects were left out.</source>
        <translation>Se han omitido sus gráficos y objetos incrustados.</translation>
    </message>
    <message>
        <source>Sets the documents&apos; fields from a table.</source>
        <translation>Fija los campos de los documentos a partir de una tabla.</translation>
    </message>
    <message>
        <source>Saves a filter by name, or lists those that are saved. An empty one is forgotten.</source>
        <translation>Guarda un filtro con un nombre, o lista los guardados. Uno vacío se olvida.</translation>
    </message>
    <message>
        <source>Counts the hits of any query by document, by a field or by what they matched.</source>
        <translation>Cuenta las coincidencias de una consulta por documento, por un campo o por lo hallado.</translation>
    </message>
    <message>
        <source>Ranks the words or n-grams that are typical of some documents.</source>
        <translation>Ordena las palabras o n-gramas típicos de unos documentos.</translation>
    </message>
    <message>
        <source>No document passes the filter “%1”.</source>
        <translation>Ningún documento pasa el filtro «%1».</translation>
    </message>
    <message>
        <source>The chosen documents have no words.</source>
        <translation>Los documentos elegidos no tienen palabras.</translation>
    </message>
    <message>
        <source>There is nothing to compare with. Choose some of the documents, or another reference.</source>
        <translation>No hay con qué comparar. Elija algunos de los documentos u otra referencia.</translation>
    </message>
    <message>
        <source>%1 has no n-grams of that length.</source>
        <translation>%1 no tiene n-gramas de esa longitud.</translation>
    </message>
    <message>
        <source>A step is a whole number, or month.</source>
        <translation>Un paso es un número entero, o month.</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be listed at once. Raise the minimum count.</source>
        <translation>No se pueden listar más de %L1 filas a la vez. Suba el recuento mínimo.</translation>
    </message>
    <message>
        <source>The two sides seem to cut words differently: “%1” is one word on only one of them.</source>
        <translation>Los dos lados parecen separar las palabras de modo distinto: «%1» es una sola palabra solo en uno.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>The two sides cut words differently: %1.</source>
        <translation>Los dos lados separan las palabras de modo distinto: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file name(s) do not fit the pattern, and gave no fields.</source>
        <translation>
            <numerusform>%Ln nombre de archivo no sigue el patrón y no dio campos.</numerusform>
            <numerusform>%Ln nombres de archivo no siguen el patrón y no dieron campos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its list of sources, tables of fields, saved subcorpora and tuning trials were damaged, and are lost.</source>
        <translation>Su lista de fuentes, tablas de campos, subcorpus guardados y pruebas de ajuste estaban dañados y se han perdido.</translation>
    </message>
    <message>
        <source>This corpus does not store its fields. Upgrade the corpus.</source>
        <translation>Este corpus no guarda sus campos. Actualice el corpus.</translation>
    </message>
    <message>
        <source>No row of %1 names a document. Its first column has %2; the documents are %3.</source>
        <translation>Ninguna fila de %1 nombra un documento. Su primera columna tiene %2; los documentos son %3.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) name no document, or one that another row names: %1</source>
        <translation>
            <numerusform>%Ln fila no nombra ningún documento, o nombra uno de otra fila: %1</numerusform>
            <numerusform>%Ln filas no nombran ningún documento, o nombran uno de otra fila: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln document(s) have no row: %1</source>
        <translation>
            <numerusform>%Ln documento no tiene fila: %1</numerusform>
            <numerusform>%Ln documentos no tienen fila: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>A subcorpus needs a name.</source>
        <translation>Un subcorpus necesita un nombre.</translation>
    </message>
    <message>
        <source>The filter refers to itself, or is nested too deeply.</source>
        <translation>El filtro se refiere a sí mismo o está demasiado anidado.</translation>
    </message>
    <message>
        <source>No subcorpus has been saved.</source>
        <translation>No se ha guardado ningún subcorpus.</translation>
    </message>
    <message>
        <source>No subcorpus is saved as “%1”. There are: %2.</source>
        <translation>No hay ningún subcorpus guardado como «%1». Existen: %2.</translation>
    </message>
    <message>
        <source>The documents have no field “%1”. They have: %2.</source>
        <translation>Los documentos no tienen el campo «%1». Tienen: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a pattern such as {year}-{author}.txt.</source>
        <translation>«%1» no es un patrón como {year}-{author}.txt.</translation>
    </message>
    <message>
        <source>Only its first sheet was read.</source>
        <translation>Solo se leyó su primera hoja.</translation>
    </message>
    <message>
        <source>A table of fields needs a header, and rows with a document&apos;s name and its values.</source>
        <translation>Una tabla de campos necesita un encabezado y filas con el nombre de un documento y sus valores.</translation>
    </message>
    <message>
        <source>Line %1 has more cells than the header.</source>
        <translation>La línea %1 tiene más celdas que el encabezado.</translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation>%1 no es un archivo.</translation>
    </message>
    <message>
        <source>It holds more than one file.</source>
        <translation>Contiene más de un archivo.</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be listed at once. Give another word.</source>
        <translation>No se pueden listar más de %L1 filas a la vez. Indique otra palabra.</translation>
    </message>
    <message>
        <source>“%1” must end in a number of words, as in top:100.</source>
        <translation>«%1» debe terminar en un número de palabras, como en top:100.</translation>
    </message>
    <message>
        <source>%1 has no words.</source>
        <translation>%1 no tiene palabras.</translation>
    </message>
    <message>
        <source>Fields in file names</source>
        <translation>Campos en los nombres de archivo</translation>
    </message>
    <message>
        <source>A pattern such as {year}-{author}.txt, where * stands for anything else.</source>
        <translation>Un patrón como {year}-{author}.txt, donde * vale por todo lo demás.</translation>
    </message>
    <message>
        <source>Distinct words</source>
        <translation>Palabras distintas</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Variedad</translation>
    </message>
    <message>
        <source>MATTR: the mean share of distinct words in each stretch of %1 words</source>
        <translation>MATTR: la proporción media de palabras distintas en cada tramo de %1 palabras</translation>
    </message>
    <message>
        <source>Hits per million words</source>
        <translation>Coincidencias por millón de palabras</translation>
    </message>
    <message>
        <source>Hits per million words, where they are highest</source>
        <translation>Coincidencias por millón de palabras, donde son más altas</translation>
    </message>
    <message>
        <source>Little text</source>
        <translation>Poco texto</translation>
    </message>
    <message>
        <source>Uncertain: only %1</source>
        <translation>Incierto: solo %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(ninguno)</translation>
    </message>
    <message>
        <source>Matched %1</source>
        <translation>Hallado: %1</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>Palabra clave</translation>
    </message>
    <message>
        <source>How sure the difference is</source>
        <translation>Cuán segura es la diferencia</translation>
    </message>
    <message>
        <source>How large the difference is</source>
        <translation>Cuán grande es la diferencia</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Ref. documents</source>
        <translation>Docs. de ref.</translation>
    </message>
    <message>
        <source>%1 rarer in %2 (%3) than in %4 (%5)</source>
        <translation>%1 menos frecuentes en %2 (%3) que en %4 (%5)</translation>
    </message>
    <message>
        <source>%1 commoner in %2 (%3) than in %4 (%5)</source>
        <translation>%1 más frecuentes en %2 (%3) que en %4 (%5)</translation>
    </message>
    <message>
        <source>The strongest, per million words</source>
        <translation>Las más fuertes, por millón de palabras</translation>
    </message>
    <message>
        <source>A count of 0 is drawn as one half.</source>
        <translation>Un recuento de 0 se dibuja como un medio.</translation>
    </message>
    <message>
        <source>Equally common</source>
        <translation>Igual de frecuentes</translation>
    </message>
    <message>
        <source>the rest</source>
        <translation>el resto</translation>
    </message>
    <message>
        <source>Chi-squared</source>
        <translation>Ji al cuadrado</translation>
    </message>
    <message>
        <source>Log ratio</source>
        <translation>Log ratio</translation>
    </message>
    <message>
        <source>Simple maths</source>
        <translation>Simple maths</translation>
    </message>
    <message>
        <source>Only the first documents so far…</source>
        <translation>Por ahora, solo los primeros documentos…</translation>
    </message>
    <message>
        <source>Only the chosen documents are searched.</source>
        <translation>Solo se busca en los documentos elegidos.</translation>
    </message>
    <message>
        <source>Search all documents</source>
        <translation>Buscar en todos los documentos</translation>
    </message>
    <message>
        <source>Stop words are left out.</source>
        <translation>Se omiten las palabras vacías.</translation>
    </message>
    <message>
        <source>--%1 needs --kind.</source>
        <translation>--%1 necesita --kind.</translation>
    </message>
    <message>
        <source>%1: A cell of a workbook takes %L2 characters at most. Choose another format.</source>
        <translation>%1: una celda de un libro admite como máximo %L2 caracteres. Elija otro formato.</translation>
    </message>
    <message>
        <source>Rows %1</source>
        <translation>Filas %1</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Información</translation>
    </message>
    <message>
        <source>The list of lemmas has a line that is neither like “go -&gt; goes, went” nor a lemma and a form: %1</source>
        <translation>La lista de lemas tiene una línea que no es como «go -&gt; goes, went» ni un lema y una forma: %1</translation>
    </message>
    <message>
        <source>This corpus has no attribute “%1”. It has: %2.</source>
        <translation>Este corpus no tiene el atributo «%1». Tiene: %2.</translation>
    </message>
    <message>
        <source>To get lemmas, build it with a list of lemmas.</source>
        <translation>Para tener lemas, constrúyalo con una lista de lemas.</translation>
    </message>
    <message>
        <source>“%1” is not an index. Valid values: substring, lexicon, ngram, phrase, cql.</source>
        <translation>«%1» no es un índice. Valores válidos: substring, lexicon, ngram, phrase, cql.</translation>
    </message>
    <message>
        <source>CQL</source>
        <translation>CQL</translation>
    </message>
    <message>
        <source>Indexing tokens</source>
        <translation>Indexando tokens</translation>
    </message>
    <message>
        <source>List of lemmas</source>
        <translation>Lista de lemas</translation>
    </message>
    <message numerus="yes">
        <source>%Ln form(s) stand under several lemmas, and count under the first: %1</source>
        <translation>
            <numerusform>%Ln forma figura bajo varios lemas y cuenta en el primero: %1</numerusform>
            <numerusform>%Ln formas figuran bajo varios lemas y cuentan en el primero: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The labels can stand at too many places. Shorten the gaps, or add “within s”.</source>
        <translation>Las etiquetas pueden estar en demasiados lugares. Acorte los huecos o añada «within s».</translation>
    </message>
    <message>
        <source>To search for a sign such as ? or (, put \ before it.</source>
        <translation>Para buscar un signo como ? o (, ponga \ delante.</translation>
    </message>
    <message>
        <source>A value in quotation marks is due here.</source>
        <translation>Aquí falta un valor entre comillas.</translation>
    </message>
    <message>
        <source>Say which token is meant, as in match.%1, or with a label.</source>
        <translation>Indique de qué token se trata, como en match.%1, o con una etiqueta.</translation>
    </message>
    <message>
        <source>No token before this has the label “%1”.</source>
        <translation>Ningún token anterior tiene la etiqueta «%1».</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Este paréntesis no cierra nada.</translation>
    </message>
    <message>
        <source>“%1” is not supported.</source>
        <translation>«%1» no se admite.</translation>
    </message>
    <message>
        <source>What is asked of a token stands in square brackets, as in [lemma=&quot;go&quot;].</source>
        <translation>Lo que se pide de un token va entre corchetes, como en [lemma=&quot;go&quot;].</translation>
    </message>
    <message>
        <source>A word stands in quotation marks, as in &quot;%1&quot;.</source>
        <translation>Una palabra va entre comillas, como en &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A token is due here, such as &quot;word&quot; or [].</source>
        <translation>Aquí falta un token, como &quot;palabra&quot; o [].</translation>
    </message>
    <message>
        <source>“%1” is due here.</source>
        <translation>Aquí falta «%1».</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>Hay más de %1 niveles de paréntesis.</translation>
    </message>
    <message>
        <source>The structures are s for a sentence, p for a paragraph, and text or doc.</source>
        <translation>Las estructuras son s para oración, p para párrafo, y text o doc.</translation>
    </message>
    <message>
        <source>Fields are asked for at the end, as in: within &lt;text year=&quot;1900&quot;/&gt;.</source>
        <translation>Los campos se piden al final, como en: within &lt;text year=&quot;1900&quot;/&gt;.</translation>
    </message>
    <message>
        <source>An attribute and its value are due here, as in word=&quot;owl&quot;.</source>
        <translation>Aquí faltan un atributo y su valor, como en word=&quot;búho&quot;.</translation>
    </message>
    <message>
        <source>= or != is due here, and then a value in quotation marks.</source>
        <translation>Aquí falta = o !=, y luego un valor entre comillas.</translation>
    </message>
    <message>
        <source>This query can match no token at all. Make one of its tokens required.</source>
        <translation>Esta consulta puede coincidir con cero tokens. Haga obligatorio uno de ellos.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Estas comillas no se cierran.</translation>
    </message>
    <message>
        <source>The flags are %c to ignore case, %d to ignore accents, and %l for literal text.</source>
        <translation>Los indicadores son %c para ignorar mayúsculas, %d para ignorar acentos y %l para texto literal.</translation>
    </message>
    <message>
        <source>the document’s %1</source>
        <translation>%1 del documento</translation>
    </message>
    <message>
        <source>the first token’s %1</source>
        <translation>%1 del primer token</translation>
    </message>
    <message>
        <source>the last token’s %1</source>
        <translation>%1 del último token</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 does not fit the expression %2</source>
        <translation>%1 no encaja con la expresión %2</translation>
    </message>
    <message>
        <source>%1 fits the expression %2</source>
        <translation>%1 encaja con la expresión %2</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 no es %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 es %2</translation>
    </message>
    <message>
        <source>%1 in any case</source>
        <translation>%1 en mayúsculas o minúsculas</translation>
    </message>
    <message>
        <source>%1 with any accents</source>
        <translation>%1 con cualquier acento</translation>
    </message>
    <message>
        <source>%1 is left out</source>
        <translation>%1 falta</translation>
    </message>
    <message>
        <source>%1 is there</source>
        <translation>%1 está presente</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>the start of a sentence</source>
        <translation>el inicio de una oración</translation>
    </message>
    <message>
        <source>the start of a paragraph</source>
        <translation>el inicio de un párrafo</translation>
    </message>
    <message>
        <source>the start of a document</source>
        <translation>el inicio de un documento</translation>
    </message>
    <message>
        <source>the end of a sentence</source>
        <translation>el final de una oración</translation>
    </message>
    <message>
        <source>the end of a paragraph</source>
        <translation>el final de un párrafo</translation>
    </message>
    <message>
        <source>the end of a document</source>
        <translation>el final de un documento</translation>
    </message>
    <message>
        <source>%1 (any number, or none)</source>
        <translation>%1 (cualquier número, o ninguno)</translation>
    </message>
    <message>
        <source>%2 (%1 or more)</source>
        <translation>%2 (%1 o más)</translation>
    </message>
    <message>
        <source>%2 (%1 of them)</source>
        <translation>%2 (%1 veces)</translation>
    </message>
    <message>
        <source>%1 (optional)</source>
        <translation>%1 (opcional)</translation>
    </message>
    <message>
        <source>%3 (%1 to %2 of them)</source>
        <translation>%3 (de %1 a %2 veces)</translation>
    </message>
    <message>
        <source>any token</source>
        <translation>cualquier token</translation>
    </message>
    <message>
        <source>a token where %1</source>
        <translation>un token en el que %1</translation>
    </message>
    <message>
        <source>%1, called %2</source>
        <translation>%1, llamado %2</translation>
    </message>
    <message>
        <source>%1, or else %2</source>
        <translation>%1, o bien %2</translation>
    </message>
    <message>
        <source>%1, all in one sentence</source>
        <translation>%1, todo en una oración</translation>
    </message>
    <message>
        <source>%1, all in one paragraph</source>
        <translation>%1, todo en un párrafo</translation>
    </message>
    <message>
        <source>%1, provided that %2</source>
        <translation>%1, siempre que %2</translation>
    </message>
    <message>
        <source>Finds the longest runs of %1.</source>
        <translation>Busca las secuencias más largas de %1.</translation>
    </message>
    <message>
        <source>Finds %1.</source>
        <translation>Busca %1.</translation>
    </message>
    <message>
        <source>%1 never occurs in this corpus.</source>
        <translation>%1 no aparece nunca en este corpus.</translation>
    </message>
    <message>
        <source>Finds tokens by their words, lemmas and parts of speech.</source>
        <translation>Busca tokens por palabra, lema y categoría gramatical.</translation>
    </message>
    <message>
        <source>Type tokens, such as &quot;in&quot; [] &quot;house&quot;, or [ for attributes</source>
        <translation>Escriba tokens, como &quot;en&quot; [] &quot;casa&quot;, o [ para ver atributos</translation>
    </message>
    <message>
        <source>Find sequences of words, lemmas and parts of speech.</source>
        <translation>Busque secuencias de palabras, lemas y categorías gramaticales.</translation>
    </message>
    <message>
        <source>A part of speech, then any form of a word</source>
        <translation>Una categoría, y luego cualquier forma de una palabra</translation>
    </message>
    <message>
        <source>Two words, with any token between</source>
        <translation>Dos palabras, con cualquier token en medio</translation>
    </message>
    <message>
        <source>A regular expression, in any case</source>
        <translation>Una expresión regular, sin distinguir mayúsculas</translation>
    </message>
    <message>
        <source>A gap, inside one sentence</source>
        <translation>Un hueco, dentro de una oración</translation>
    </message>
    <message>
        <source>The start of a sentence</source>
        <translation>El inicio de una oración</translation>
    </message>
    <message>
        <source>The same word twice</source>
        <translation>La misma palabra dos veces</translation>
    </message>
    <message>
        <source>Each value must cover a whole token, and case matters unless %c follows it.</source>
        <translation>Cada valor debe cubrir un token entero, y las mayúsculas cuentan salvo que siga %c.</translation>
    </message>
    <message>
        <source>Either word</source>
        <translation>Cualquiera de las dos palabras</translation>
    </message>
    <message>
        <source>Rare ones too</source>
        <translation>También los raros</translation>
    </message>
    <message>
        <source>Count the n-grams that are too rare for the index in the text</source>
        <translation>Contar en el texto los n-gramas demasiado raros para el índice</translation>
    </message>
    <message>
        <source>N-grams are whole words, and may end with their sentence.</source>
        <translation>Los n-gramas son palabras enteras y pueden terminar con su oración.</translation>
    </message>
    <message>
        <source>Within %1 words</source>
        <translation>A menos de %1 palabras</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Find bare words in any order, with at most so many others among them</source>
        <translation>Buscar palabras sueltas en cualquier orden, con tantas otras en medio como máximo</translation>
    </message>
    <message>
        <source>Any distance</source>
        <translation>Cualquier distancia</translation>
    </message>
    <message>
        <source>In any order, with up to three words among them</source>
        <translation>En cualquier orden, con hasta tres palabras en medio</translation>
    </message>
    <message>
        <source>Exact text</source>
        <translation>Texto exacto</translation>
    </message>
    <message>
        <source>Loose text</source>
        <translation>Texto flexible</translation>
    </message>
    <message>
        <source>Pass over differences in spacing, quotation marks, dashes and ligatures</source>
        <translation>Pasar por alto diferencias de espacios, comillas, guiones y ligaduras</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
    <message>
        <source>Such as colou?r or \d{4}</source>
        <translation>Como colou?r o \d{4}</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Palabras enteras</translation>
    </message>
    <message>
        <source>Keep the hits that cut no word</source>
        <translation>Conservar los resultados que no cortan ninguna palabra</translation>
    </message>
    <message>
        <source>Find any run of characters.</source>
        <translation>Busque cualquier serie de caracteres.</translation>
    </message>
    <message>
        <source>Also inside words</source>
        <translation>También dentro de palabras</translation>
    </message>
    <message>
        <source>There are no wildcards here, unless the query is read as a regular expression.</source>
        <translation>Aquí no hay comodines, salvo que la consulta se lea como expresión regular.</translation>
    </message>
    <message>
        <source>Ignore accents</source>
        <translation>Ignorar acentos</translation>
    </message>
    <message>
        <source>Take é for e, and pass over Hebrew and Arabic vowel points</source>
        <translation>Tomar é por e, y pasar por alto los signos vocálicos hebreos y árabes</translation>
    </message>
    <message>
        <source>No class of characters has this name.</source>
        <translation>Ninguna clase de caracteres tiene este nombre.</translation>
    </message>
    <message>
        <source>This is not a file of settings.</source>
        <translation>Este no es un archivo de ajustes.</translation>
    </message>
    <message>
        <source>Bitmaps for common values</source>
        <translation>Mapas de bits para valores comunes</translation>
    </message>
    <message>
        <source>A value gets a bitmap if one token in so many has it. With 0 none does.</source>
        <translation>Un valor recibe un mapa de bits si lo tiene uno de cada tantos tokens. Con 0, ninguno.</translation>
    </message>
    <message>
        <source>Lists for other values</source>
        <translation>Listas para los demás valores</translation>
    </message>
    <message>
        <source>Without them, a search for such a value reads all tokens.</source>
        <translation>Sin ellas, buscar uno de esos valores lee todos los tokens.</translation>
    </message>
    <message>
        <source>Gives lemmas to text that has none. Lines such as “go -&gt; goes, went”, or a lemma and a form.</source>
        <translation>Da lemas al texto que no los tiene. Líneas como «go -&gt; goes, went», o un lema y una forma.</translation>
    </message>
    <message>
        <source>Unpacking limit (times the size)</source>
        <translation>Límite al descomprimir (veces el tamaño)</translation>
    </message>
    <message>
        <source>A match is longer than 4 GB.</source>
        <translation>Una coincidencia supera los 4 GB.</translation>
    </message>
    <message>
        <source>The query has only characters that are being ignored.</source>
        <translation>La consulta solo tiene caracteres que se ignoran.</translation>
    </message>
    <message>
        <source>Bitmaps</source>
        <translation>Mapas de bits</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be sorted on this column.</source>
        <translation>No se pueden ordenar más de %L1 filas por esta columna.</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Press a letter or digit to give a line a category, Delete to strike it out, or Space to clear it.</source>
        <translation>Pulse una letra o cifra para dar categoría a una línea, Supr para tacharla o Espacio para quitar la marca.</translation>
    </message>
    <message>
        <source>Only stored n-grams so far. Counting the rarer ones…</source>
        <translation>De momento, solo n-gramas guardados. Contando los más raros…</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>Unbeaten</source>
        <translation>No superado</translation>
    </message>
    <message>
        <source>The index found its literal pieces, and it was tried around them.</source>
        <translation>El índice halló sus partes literales, y se probó en torno a ellas.</translation>
    </message>
    <message>
        <source>The index was asked for each way in which the text spells it.</source>
        <translation>Se consultó el índice por cada grafía que tiene en el texto.</translation>
    </message>
    <message>
        <source>It has no rare literal piece, so %1 of text were read on all cores.</source>
        <translation>No tiene ninguna parte literal rara, así que se leyeron %1 de texto en todos los núcleos.</translation>
    </message>
    <message>
        <source>Reading %1 of text was quicker than asking the index.</source>
        <translation>Leer %1 de texto fue más rápido que consultar el índice.</translation>
    </message>
    <message>
        <source>From places to hits</source>
        <translation>De lugares a resultados</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Lugares</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Contados</translation>
    </message>
    <message>
        <source>Checked in the text</source>
        <translation>Comprobados en el texto</translation>
    </message>
    <message>
        <source>As it was typed: %1</source>
        <translation>Tal como se escribió: %1</translation>
    </message>
    <message>
        <source>The search started at its rarest token, %1, and looked around each of its places.</source>
        <translation>La búsqueda empezó por su token más raro, %1, y miró en torno a cada uno de sus lugares.</translation>
    </message>
    <message>
        <source>The search started at all tokens at once, with a bit for each, since that was quicker than trying the places of any one.</source>
        <translation>La búsqueda empezó por todos los tokens a la vez, con un bit para cada uno, pues era más rápido que probar los lugares de uno solo.</translation>
    </message>
    <message>
        <source>The search started at each token in turn: the query has no rare token, and too many states for bitmaps.</source>
        <translation>La búsqueda empezó por cada token, uno a uno: la consulta no tiene ningún token raro y tiene demasiados estados para mapas de bits.</translation>
    </message>
    <message>
        <source>From tokens to hits</source>
        <translation>De tokens a resultados</translation>
    </message>
    <message>
        <source>All tokens</source>
        <translation>Todos los tokens</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Inicio: %1</translation>
    </message>
    <message>
        <source>Places at which a match got past this token</source>
        <translation>Lugares en que una coincidencia pasó de este token</translation>
    </message>
    <message>
        <source>Tried with labels</source>
        <translation>Probados con etiquetas</translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation>Comparaciones</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>From lists</source>
        <translation>De listas</translation>
    </message>
    <message>
        <source>From bitmaps</source>
        <translation>De mapas de bits</translation>
    </message>
    <message>
        <source>From the column</source>
        <translation>De la columna</translation>
    </message>
    <message>
        <source>Distinct values: %1</source>
        <translation>Valores distintos: %1</translation>
    </message>
    <message>
        <source>The index does not hold these n-grams, so they were counted in the running words.</source>
        <translation>El índice no contiene estos n-gramas, así que se contaron en el texto corrido.</translation>
    </message>
    <message>
        <source>Turn off “%1”</source>
        <translation>Desactivar «%1»</translation>
    </message>
    <message>
        <source>Turn on “%1”</source>
        <translation>Activar «%1»</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distinguir mayúsculas</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>Documentos elegidos</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>Todos los documentos</translation>
    </message>
    <message>
        <source>Pane</source>
        <translation>Panel</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Consulta</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Near</source>
        <translation>Cerca de</translation>
    </message>
    <message>
        <source>Commonest words left out</source>
        <translation>Palabras más comunes omitidas</translation>
    </message>
    <message>
        <source>Stop words</source>
        <translation>Palabras vacías</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>Aligned plain text</source>
        <translation>Texto plano alineado</translation>
    </message>
    <message>
        <source>Note the corpus, the &amp;query and the options</source>
        <translation>Anotar el corpus, la cons&amp;ulta y las opciones</translation>
    </message>
    <message>
        <source>So that the figures can be cited and got again. CSV, TSV and JSON Lines get a second file.</source>
        <translation>Para poder citar las cifras y volver a obtenerlas. CSV, TSV y JSON Lines reciben un segundo archivo.</translation>
    </message>
    <message>
        <source>Only the spellings that you typed so far…</source>
        <translation>De momento, solo las grafías que escribió…</translation>
    </message>
    <message>
        <source>Longer grams leave fewer words to check, and take more space. The default is 2 for Chinese, Japanese and Korean, and otherwise 3.</source>
        <translation>Los gramas más largos dejan menos palabras por comprobar y ocupan más. El valor predeterminado es 2 para chino, japonés y coreano, y 3 en los demás casos.</translation>
    </message>
    <message>
        <source>N-grams a bucket</source>
        <translation>N-gramas por cubeta</translation>
    </message>
    <message>
        <source>A rare word is picked out of a bucket of n-grams. Smaller buckets are quicker and take more space.</source>
        <translation>Una palabra rara se busca dentro de una cubeta de n-gramas. Las cubetas más pequeñas son más rápidas y ocupan más.</translation>
    </message>
    <message>
        <source>This many of the commonest words count as frequent. The default is 1,024 for ff alone, and otherwise 256.</source>
        <translation>Cuántas de las palabras más comunes cuentan como frecuentes. El valor predeterminado es 1024 con solo ff, y 256 en los demás casos.</translation>
    </message>
    <message>
        <source>Lists of positions are fastest for their size. Fingerprints alone are small and slow. Combined has both.</source>
        <translation>Las listas de posiciones son lo más rápido para su tamaño. Las huellas solas son pequeñas y lentas. El modo combinado tiene ambas.</translation>
    </message>
    <message>
        <source>Borrow lists up to (times longer)</source>
        <translation>Tomar listas prestadas hasta (veces más largas)</translation>
    </message>
    <message>
        <source>A gram that ends with another uses that one&apos;s list, unless it is longer than this allows. More is smaller and slower; 0 gives each gram its own.</source>
        <translation>Un grama que termina en otro usa la lista de este, salvo que sea más larga de lo permitido aquí. Más es más pequeño y más lento; con 0, cada grama tiene la suya.</translation>
    </message>
    <message>
        <source>Borrowed lists</source>
        <translation>Listas prestadas</translation>
    </message>
    <message>
        <source>Bucket size</source>
        <translation>Tamaño de cubeta</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AddDocumentsDialog</name>
    <message>
        <source>Add documents</source>
        <translation>Añadir documentos</translation>
    </message>
    <message>
        <source>They are read with the settings that the corpus was built with.</source>
        <translation>Se leen con los ajustes con que se creó el corpus.</translation>
    </message>
    <message>
        <source>A&amp;dd</source>
        <translation>Aña&amp;dir</translation>
    </message>
    <message>
        <source>The corpus was already read from %1, in whole or in part. Documents that are added again count twice.</source>
        <translation>El corpus ya se leyó de %1, del todo o en parte. Los documentos añadidos de nuevo cuentan dos veces.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AdvancedPage</name>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Trade size against speed. An index can also be tuned after the build.</source>
        <translation>Equilibre tamaño y velocidad. Un índice también se puede optimizar después de crearlo.</translation>
    </message>
    <message>
        <source>Bui&amp;ld</source>
        <translation>C&amp;rear</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Creación</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AnalysisPage</name>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BuildWizard</name>
    <message>
        <source>New corpus</source>
        <translation>Nuevo corpus</translation>
    </message>
    <message>
        <source>Stop building the corpus?</source>
        <translation>¿Detener la creación del corpus?</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BuildingPage</name>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Fingerprint density</source>
        <translation>Densidad de huellas</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Creación</translation>
    </message>
    <message>
        <source>If you cancel, nothing is left behind.</source>
        <translation>Si cancela, no quedará nada guardado.</translation>
    </message>
    <message>
        <source>The corpus is ready</source>
        <translation>El corpus está listo</translation>
    </message>
    <message>
        <source>The report stays with the corpus.</source>
        <translation>El informe se guarda con el corpus.</translation>
    </message>
    <message>
        <source>Some files could not be read, or only in part.</source>
        <translation>Algunos archivos no se pudieron leer, o solo en parte.</translation>
    </message>
    <message>
        <source>The corpus could not be built</source>
        <translation>No se pudo crear el corpus</translation>
    </message>
    <message>
        <source>Go back to change the sources or the settings.</source>
        <translation>Vuelva atrás para cambiar las fuentes o los ajustes.</translation>
    </message>
    <message>
        <source>Commonest words: %1</source>
        <translation>Palabras más comunes: %1</translation>
    </message>
    <message>
        <source>To choose and compare documents by: %1</source>
        <translation>Para elegir y comparar documentos: %1</translation>
    </message>
    <message>
        <source>To search and count by: %1</source>
        <translation>Para buscar y contar: %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BytesPage</name>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>Vocabulario</translation>
    </message>
    <message>
        <source>%1 of the size of the text</source>
        <translation>%1 del tamaño del texto</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>The corpus: %1</source>
        <translation>El corpus: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>all the rest</source>
        <translation>todo lo demás</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CollocatesView</name>
    <message>
        <source>Collocates</source>
        <translation>Colocados</translation>
    </message>
    <message>
        <source>Words before:</source>
        <translation>Palabras antes:</translation>
    </message>
    <message>
        <source>Words after:</source>
        <translation>Palabras después:</translation>
    </message>
    <message>
        <source>Minimum count:</source>
        <translation>Frec. mínima:</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Medida:</translation>
    </message>
    <message>
        <source>Keep case</source>
        <translation>Separar mayúsculas</translation>
    </message>
    <message>
        <source>Count the spellings of a collocate apart</source>
        <translation>Contar por separado las grafías de un colocado</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Grafo</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Of:</source>
        <translation>De:</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ColumnMenu</name>
    <message>
        <source>The fields could not be read.</source>
        <translation>No se pudieron leer los campos.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>&amp;Sort By</source>
        <translation>&amp;Ordenar por</translation>
    </message>
    <message>
        <source>&amp;Reset Order and Widths</source>
        <translation>&amp;Restablecer orden y anchos</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ComparisonView</name>
    <message>
        <source>Forget…</source>
        <translation>Olvidar…</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>No trials yet</source>
        <translation>Aún no hay pruebas</translation>
    </message>
    <message>
        <source>Forget these trials?</source>
        <translation>¿Olvidar estas pruebas?</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Olvidar</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CompletionList</name>
    <message>
        <source>Completions</source>
        <translation>Sugerencias</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ConcordanceView</name>
    <message>
        <source>Match</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>%1 before</source>
        <extracomment>A word of the context: &quot;1 before&quot; stands just before the match</extracomment>
        <translation>%1 antes</translation>
    </message>
    <message>
        <source>%1 after</source>
        <translation>%1 después</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordancia</translation>
    </message>
    <message>
        <source>Characters on each side of the match</source>
        <translation>Caracteres a cada lado de la coincidencia</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Keep so many lines, drawn at random</source>
        <translation>Conservar este número de líneas, elegidas al azar</translation>
    </message>
    <message>
        <source>The same seed draws the same sample</source>
        <translation>La misma semilla da la misma muestra</translation>
    </message>
    <message>
        <source>Sort:</source>
        <translation>Orden:</translation>
    </message>
    <message>
        <source>Context:</source>
        <translation>Contexto:</translation>
    </message>
    <message>
        <source>Sample:</source>
        <translation>Muestra:</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Semilla:</translation>
    </message>
    <message>
        <source>Sort key %1</source>
        <translation>Criterio de orden %1</translation>
    </message>
    <message>
        <source>Text order</source>
        <translation>Orden del texto</translation>
    </message>
    <message>
        <source>by words</source>
        <translation>por palabras</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>What the sort keys compare</source>
        <translation>Lo que comparan las claves de orden</translation>
    </message>
    <message>
        <source>Beneath:</source>
        <translation>Debajo:</translation>
    </message>
    <message>
        <source>Marks:</source>
        <translation>Marcas:</translation>
    </message>
    <message>
        <source>&amp;Strike Out	Delete</source>
        <translation>&amp;Tachar	Supr</translation>
    </message>
    <message>
        <source>C&amp;ategory</source>
        <translation>C&amp;ategoría</translation>
    </message>
    <message>
        <source>C&amp;lear the Mark	Space</source>
        <translation>&amp;Quitar la marca	Espacio</translation>
    </message>
    <message>
        <source>Marking lines</source>
        <translation>Marcando líneas</translation>
    </message>
    <message>
        <source>The lines could not be marked.</source>
        <translation>No se pudieron marcar las líneas.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ConditionsBar</name>
    <message>
        <source>Whole corpus</source>
        <translation>Todo el corpus</translation>
    </message>
    <message>
        <source>Sample of %1</source>
        <translation>Muestra de %1</translation>
    </message>
    <message>
        <source>Drawn from the corpus</source>
        <translation>Extraídas del corpus</translation>
    </message>
    <message>
        <source>My history</source>
        <translation>Mi historial</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>De un archivo…</translation>
    </message>
    <message>
        <source>The same seed draws the same queries.</source>
        <translation>La misma semilla da las mismas consultas.</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Consultas</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Choose a file with one query a line</source>
        <translation>Elija un archivo con una consulta por línea</translation>
    </message>
    <message>
        <source>Queries: %1</source>
        <translation>Consultas: %1</translation>
    </message>
    <message>
        <source>Drawn with seed %1</source>
        <translation>Extraídas con semilla %1</translation>
    </message>
    <message>
        <source>Before the text changed</source>
        <translation>Antes de cambiar el texto</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ContentsPage</name>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Check that the text looks right. Choose a file to see how it will be read.</source>
        <translation>Compruebe que el texto se ve bien. Elija un archivo para ver cómo se leerá.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Text field or column</source>
        <translation>Campo o columna de texto</translation>
    </message>
    <message>
        <source>Name field or column</source>
        <translation>Campo o columna de nombre</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Looking at the files…</source>
        <translation>Examinando los archivos…</translation>
    </message>
    <message>
        <source>Nothing here can be read.</source>
        <translation>Aquí no hay nada que se pueda leer.</translation>
    </message>
    <message>
        <source>To read: %1 · Left out: %2 · To check: %3</source>
        <translation>Por leer: %1 · Omitidos: %2 · Por revisar: %3</translation>
    </message>
    <message>
        <source>%1 in all. %2</source>
        <translation>%1 en total. %2</translation>
    </message>
    <message>
        <source>%1 in all, of which only the first files are listed. %2</source>
        <translation>%1 en total; solo se listan los primeros archivos. %2</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CorpusDesk</name>
    <message>
        <source>The corpus could not be opened.</source>
        <translation>No se pudo abrir el corpus.</translation>
    </message>
    <message>
        <source>Open Corpus</source>
        <translation>Abrir corpus</translation>
    </message>
    <message>
        <source>Open Bundle</source>
        <translation>Abrir paquete</translation>
    </message>
    <message>
        <source>Bundles (*%1)</source>
        <translation>Paquetes (*%1)</translation>
    </message>
    <message>
        <source>Building the index</source>
        <translation>Creando el índice</translation>
    </message>
    <message>
        <source>The index could not be built.</source>
        <translation>No se pudo crear el índice.</translation>
    </message>
    <message>
        <source>Upgrading the corpus</source>
        <translation>Actualizando el corpus</translation>
    </message>
    <message>
        <source>The corpus could not be upgraded, and is as it was.</source>
        <translation>No se pudo actualizar el corpus, que queda como estaba.</translation>
    </message>
    <message>
        <source>Table of fields</source>
        <translation>Tabla de campos</translation>
    </message>
    <message>
        <source>The fields were set.</source>
        <translation>Se fijaron los campos.</translation>
    </message>
    <message>
        <source>The fields could not be set.</source>
        <translation>No se pudieron fijar los campos.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CorpusDialog</name>
    <message>
        <source>Distinct words: %1 · Size: %2</source>
        <translation>Palabras distintas: %1 · Tamaño: %2</translation>
    </message>
    <message>
        <source>Documents: %1 · Words: %2 · Size: %3</source>
        <translation>Documentos: %1 · Palabras: %2 · Tamaño: %3</translation>
    </message>
    <message>
        <source>Stop the work that is running?</source>
        <translation>¿Detener la tarea en curso?</translation>
    </message>
    <message>
        <source>What is not finished is discarded.</source>
        <translation>Se descartará lo que no haya terminado.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CountsPage</name>
    <message>
        <source>Counts</source>
        <translation>Frecuencias</translation>
    </message>
    <message>
        <source>These files hold counts and no text, so their words and n-grams can be searched.</source>
        <translation>Estos archivos contienen frecuencias y no texto, así que se pueden buscar sus palabras y n-gramas.</translation>
    </message>
    <message>
        <source>Fewer lengths, fewer years or a higher minimum count take less.</source>
        <translation>Con menos longitudes, menos años o mayor frecuencia mínima, ocupa menos.</translation>
    </message>
    <message>
        <source>The first year comes after the last.</source>
        <translation>El primer año es posterior al último.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DensityChart</name>
    <message>
        <source>Fingerprint density</source>
        <translation>Densidad de huellas</translation>
    </message>
    <message>
        <source>Share of cells set</source>
        <translation>Proporción de celdas activas</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>Gramas</translation>
    </message>
    <message>
        <source>Folded</source>
        <translation>Plegadas</translation>
    </message>
    <message>
        <source>Kept whole</source>
        <translation>Sin plegar</translation>
    </message>
    <message>
        <source>No fingerprints yet.</source>
        <translation>Aún no hay huellas.</translation>
    </message>
    <message>
        <source>Density: %1 to %2</source>
        <translation>Densidad: de %1 a %2</translation>
    </message>
    <message>
        <source>After folding</source>
        <translation>Tras el plegado</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DensityPage</name>
    <message>
        <source>Try</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>Gram</source>
        <translation>Grama</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Posiciones</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Run a trial with these thresholds.</source>
        <translation>Ejecutar una prueba con estos umbrales.</translation>
    </message>
    <message>
        <source>Click a bar to list its grams.</source>
        <translation>Haga clic en una barra para listar sus gramas.</translation>
    </message>
    <message>
        <source>The index takes %1. Drag a threshold to see what would change.</source>
        <translation>El índice ocupa %1. Arrastre un umbral para ver qué cambiaría.</translation>
    </message>
    <message>
        <source>The upper threshold matters only without position lists.</source>
        <translation>El umbral superior solo influye sin listas de posiciones.</translation>
    </message>
    <message>
        <source>The index would take about %1 instead of %2.</source>
        <translation>El índice ocuparía aprox. %1 en vez de %2.</translation>
    </message>
    <message>
        <source>Grams from %1 to %2, the commonest first: %3 of %4.</source>
        <translation>Gramas de %1 a %2, por orden de frecuencia: %3 de %4.</translation>
    </message>
    <message>
        <source>This index has lists alone. The chart shows the fingerprints that it could have.</source>
        <translation>Este índice solo tiene listas. El gráfico muestra las huellas que podría tener.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DetailsPage</name>
    <message>
        <source>Name and indexes</source>
        <translation>Nombre e índices</translation>
    </message>
    <message>
        <source>The corpus keeps its own copy of the text. Your files are not changed.</source>
        <translation>El corpus guarda su propia copia del texto. Los archivos originales no se modifican.</translation>
    </message>
    <message>
        <source>Show &amp;advanced settings</source>
        <translation>Mostrar ajustes a&amp;vanzados</translation>
    </message>
    <message>
        <source>Na&amp;me:</source>
        <translation>No&amp;mbre:</translation>
    </message>
    <message>
        <source>&amp;Place:</source>
        <translation>&amp;Ubicación:</translation>
    </message>
    <message>
        <source>Indexes</source>
        <translation>Índices</translation>
    </message>
    <message>
        <source>Any run of characters, in context</source>
        <translation>Cualquier secuencia de caracteres, en contexto</translation>
    </message>
    <message>
        <source>Words that match a pattern, such as un*able</source>
        <translation>Palabras que coinciden con un patrón, como un*able</translation>
    </message>
    <message>
        <source>Up to five words with gaps, by frequency</source>
        <translation>Hasta cinco palabras con huecos, por frecuencia</translation>
    </message>
    <message>
        <source>Documents with words and phrases, the best first</source>
        <translation>Documentos con palabras y frases, por relevancia</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>Needs text</source>
        <translation>Requiere texto</translation>
    </message>
    <message>
        <source>Choose at least one index.</source>
        <translation>Elija al menos un índice.</translation>
    </message>
    <message>
        <source>&amp;Next &gt;</source>
        <translation>&amp;Siguiente &gt;</translation>
    </message>
    <message>
        <source>Bui&amp;ld</source>
        <translation>C&amp;rear</translation>
    </message>
    <message>
        <source>Only %1 is free there.</source>
        <translation>Allí solo hay %1 libres.</translation>
    </message>
    <message>
        <source>Speeds up searches by lemma and part of speech</source>
        <translation>Acelera las búsquedas por lema y categoría gramatical</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DispersionView</name>
    <message>
        <source>Dispersion</source>
        <translation>Dispersión</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DocumentsDialog</name>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Filtrar por nombre</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Eliminar…</translation>
    </message>
    <message>
        <source>Documents: %1</source>
        <translation>Documentos: %1</translation>
    </message>
    <message>
        <source>The first %1 of %2 are shown. Filter to find the others.</source>
        <translation>Se muestran los primeros %1 de %2. Filtre para encontrar los demás.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n document(s) from the corpus?</source>
        <translation>
            <numerusform>¿Eliminar %n documento del corpus?</numerusform>
            <numerusform>¿Eliminar %n documentos del corpus?</numerusform>
        </translation>
    </message>
    <message>
        <source>The files that they came from are not touched.</source>
        <translation>Los archivos originales no se modifican.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Eliminar</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DocumentsView</name>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>No document passes the filter.</source>
        <translation>Ningún documento pasa el filtro.</translation>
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
        <translation>Occidental</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europa central</translation>
    </message>
    <message>
        <source>South European</source>
        <translation>Europa del sur</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Báltico</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebreo</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>Tailandés</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>Vietnamita</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>Chino</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonés</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ExperimentPanel</name>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Best within this size</source>
        <translation>Lo mejor hasta este tamaño</translation>
    </message>
    <message>
        <source>The most that this index of the whole corpus may take.</source>
        <translation>Lo máximo que puede ocupar este índice para todo el corpus.</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Run a trial</source>
        <translation>Ejecutar prueba</translation>
    </message>
    <message>
        <source>Your own settings</source>
        <translation>Ajustes propios</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ExportBundleDialog</name>
    <message>
        <source>Export bundle</source>
        <translation>Exportar paquete</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Título:</translation>
    </message>
    <message>
        <source>&amp;Description:</source>
        <translation>&amp;Descripción:</translation>
    </message>
    <message>
        <source>&amp;Licence:</source>
        <translation>&amp;Licencia:</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>&amp;Archivo:</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>Replace this bundle?</source>
        <translation>¿Reemplazar este paquete?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>The bundle is ready, and takes %1.</source>
        <translation>El paquete está listo y ocupa %1.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldBox</name>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldChooser</name>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Type a filter for the rarer values</source>
        <translation>Escriba un filtro para los valores menos frecuentes</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 desde</translation>
    </message>
    <message>
        <source>%1 to</source>
        <translation>%1 hasta</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldsForm</name>
    <message>
        <source>CSV, TSV or XLSX, with the documents&apos; names in its first column</source>
        <translation>CSV, TSV o XLSX, con los nombres de los documentos en la primera columna</translation>
    </message>
    <message>
        <source>Table of fields</source>
        <translation>Tabla de campos</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Names that fit: %1 of %2</source>
        <translation>Nombres que encajan: %1 de %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Figure</name>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tabla CSV</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Exportar gráfico</translation>
    </message>
    <message>
        <source>The chart could not be exported.</source>
        <translation>No se pudo exportar el gráfico.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FingerprintFigure</name>
    <message>
        <source>Fingerprints</source>
        <translation>Huellas</translation>
    </message>
    <message>
        <source>AND</source>
        <translation>AND</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Casos</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FrequencyView</name>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Por mes</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>So many years or numbers together: 10 gives decades</source>
        <translation>Tantos años o números juntos: 10 da décadas</translation>
    </message>
    <message>
        <source>Other queries, with ; between them</source>
        <translation>Otras consultas, separadas por ;</translation>
    </message>
    <message>
        <source>By:</source>
        <translation>Por:</translation>
    </message>
    <message>
        <source>Groups of:</source>
        <translation>Grupos de:</translation>
    </message>
    <message>
        <source>Compare with:</source>
        <translation>Comparar con:</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::HelpBrowser</name>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::InsightPanel</name>
    <message>
        <source>Query</source>
        <translation>Consulta</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latencia</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Tune the indexes…</source>
        <translation>Optimizar los índices…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::KeywordsView</name>
    <message>
        <source>Keywords</source>
        <translation>Palabras clave</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativas</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>El resto</translation>
    </message>
    <message>
        <source>Other documents</source>
        <translation>Otros documentos</translation>
    </message>
    <message>
        <source>Another corpus…</source>
        <translation>Otro corpus…</translation>
    </message>
    <message>
        <source>A word list…</source>
        <translation>Una lista de palabras…</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>Todos los documentos</translation>
    </message>
    <message>
        <source>Documents of the reference</source>
        <translation>Documentos de la referencia</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Invertir</translation>
    </message>
    <message>
        <source>List the words that are avoided</source>
        <translation>Listar las palabras que se evitan</translation>
    </message>
    <message>
        <source>Against:</source>
        <translation>Frente a:</translation>
    </message>
    <message>
        <source>Words:</source>
        <translation>Palabras:</translation>
    </message>
    <message>
        <source>Minimum count:</source>
        <translation>Frec. mínima:</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Medida:</translation>
    </message>
    <message>
        <source>Reference Corpus</source>
        <translation>Corpus de referencia</translation>
    </message>
    <message>
        <source>Word List</source>
        <translation>Lista de palabras</translation>
    </message>
    <message>
        <source>What is typical of some texts?</source>
        <translation>¿Qué es típico de unos textos?</translation>
    </message>
    <message>
        <source>Choose some documents to hold against the rest, or hold all of them against another corpus or a word list.</source>
        <translation>Elija algunos documentos para compararlos con el resto, o compárelos todos con otro corpus o una lista de palabras.</translation>
    </message>
    <message>
        <source>Choose documents</source>
        <translation>Elegir documentos</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Words below the minimum count are left out.</source>
        <translation>Se omiten las palabras que no alcanzan la frecuencia mínima.</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Of:</source>
        <translation>De:</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LatencyPage</name>
    <message>
        <source>Slowest queries</source>
        <translation>Consultas más lentas</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latencia</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Time queries that are drawn from the corpus.</source>
        <translation>Cronometrar consultas extraídas del corpus.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Run %1 queries</source>
        <translation>Ejecutar %1 consultas</translation>
    </message>
    <message>
        <source>too few</source>
        <translation>muy pocas</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LibraryDialog</name>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>Corpora</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Indexes</source>
        <translation>Índices</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Renombrar…</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Eliminar…</translation>
    </message>
    <message>
        <source>There are no corpora yet.</source>
        <translation>Aún no hay corpus.</translation>
    </message>
    <message>
        <source>Rename corpus</source>
        <translation>Renombrar corpus</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>Remove the corpus “%1” from the disk?</source>
        <translation>¿Eliminar del disco el corpus «%1»?</translation>
    </message>
    <message>
        <source>This cannot be undone. The files that it was built from are not touched.</source>
        <translation>No se puede deshacer. Los archivos con que se creó no se modifican.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LinkBar</name>
    <message>
        <source>Read</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordancia</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Colocados</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>N-grams</source>
        <translation>N-gramas</translation>
    </message>
    <message>
        <source>Select a row to see where it leads.</source>
        <translation>Seleccione una fila para ver adónde lleva.</translation>
    </message>
    <message>
        <source>Lines in the reference</source>
        <translation>Líneas en la referencia</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ListView</name>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MainWindow</name>
    <message>
        <source>%1 different</source>
        <translation>%1 distintas</translation>
    </message>
    <message>
        <source>Stop tuning this corpus?</source>
        <translation>¿Detener la optimización de este corpus?</translation>
    </message>
    <message>
        <source>The corpus stays as it is.</source>
        <translation>El corpus queda como está.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Stop the work that is running, and quit?</source>
        <translation>¿Detener la tarea en curso y salir?</translation>
    </message>
    <message>
        <source>What is not finished is discarded.</source>
        <translation>Se descartará lo que no haya terminado.</translation>
    </message>
    <message>
        <source>Stop and Quit</source>
        <translation>Detener y salir</translation>
    </message>
    <message>
        <source>The saved queries and layout could not be read.</source>
        <translation>No se pudieron leer las consultas y la disposición guardadas.</translation>
    </message>
    <message>
        <source>They are in %1.</source>
        <translation>Están en %1.</translation>
    </message>
    <message>
        <source>Upgrade this corpus</source>
        <translation>Actualizar este corpus</translation>
    </message>
    <message>
        <source>It was built by another version. Upgrading indexes its text again, for the fastest collocates and sorting. Earlier versions may then be unable to open it.</source>
        <translation>Se creó con otra versión. Al actualizarlo se vuelve a indexar su texto, para que los colocados y la ordenación sean lo más rápidos posible. Puede que las versiones anteriores ya no lo abran.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MarkBox</name>
    <message>
        <source>All lines</source>
        <translation>Todas las líneas</translation>
    </message>
    <message>
        <source>Not struck out</source>
        <translation>Sin tachar</translation>
    </message>
    <message>
        <source>Without a mark</source>
        <translation>Sin marca</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>Tachadas</translation>
    </message>
    <message>
        <source>In documents that are gone or changed: %1</source>
        <translation>En documentos eliminados o cambiados: %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MatrixView</name>
    <message>
        <source>Fingerprints</source>
        <translation>Huellas</translation>
    </message>
    <message>
        <source>Rows %1–%2 of %3, columns %4–%5 of %6.</source>
        <translation>Filas %1–%2 de %3, columnas %4–%5 de %6.</translation>
    </message>
    <message>
        <source>Row %1, column %2: set</source>
        <translation>Fila %1, columna %2: activa</translation>
    </message>
    <message>
        <source>Row %1, column %2: clear</source>
        <translation>Fila %1, columna %2: inactiva</translation>
    </message>
    <message>
        <source>%1, shifted back by %2</source>
        <translation>%1, desplazado %2 hacia atrás</translation>
    </message>
    <message>
        <source>Cells set: %1 of %2</source>
        <translation>Celdas activas: %1 de %2</translation>
    </message>
    <message>
        <source>Ctrl+wheel zooms, and a double click shows the whole.</source>
        <translation>Ctrl+rueda cambia el zoom; un doble clic muestra todo.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New Corpus…</source>
        <translation>&amp;Nuevo corpus…</translation>
    </message>
    <message>
        <source>&amp;Open Corpus…</source>
        <translation>&amp;Abrir corpus…</translation>
    </message>
    <message>
        <source>Open &amp;Bundle…</source>
        <translation>Abrir &amp;paquete…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open &amp;Sample</source>
        <translation>Abrir e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;Library…</source>
        <translation>&amp;Biblioteca…</translation>
    </message>
    <message>
        <source>&amp;Export Rows…</source>
        <translation>&amp;Exportar filas…</translation>
    </message>
    <message>
        <source>&amp;Close Corpus</source>
        <translation>&amp;Cerrar corpus</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Borrar lista</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>Complete &amp;Word</source>
        <translation>Co&amp;mpletar palabra</translation>
    </message>
    <message>
        <source>&amp;Save or Forget Query</source>
        <translation>&amp;Guardar u olvidar consulta</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historial</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Corpus</translation>
    </message>
    <message>
        <source>&amp;Documents…</source>
        <translation>&amp;Documentos…</translation>
    </message>
    <message>
        <source>&amp;Add Documents…</source>
        <translation>&amp;Añadir documentos…</translation>
    </message>
    <message>
        <source>Build &amp;Report…</source>
        <translation>&amp;Informe de creación…</translation>
    </message>
    <message>
        <source>&amp;Verify and Repair…</source>
        <translation>&amp;Verificar y reparar…</translation>
    </message>
    <message>
        <source>Export as &amp;Bundle…</source>
        <translation>Exportar como &amp;paquete…</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Optimización</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordancia</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Colocados</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>Next &amp;Area</source>
        <translation>Área si&amp;guiente</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Larger Text</source>
        <translation>&amp;Aumentar texto</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>&amp;Reducir texto</translation>
    </message>
    <message>
        <source>&amp;Normal Text</source>
        <translation>Texto &amp;normal</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;Sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Guía</translation>
    </message>
    <message>
        <source>Query &amp;Examples</source>
        <translation>&amp;Ejemplos de consulta</translation>
    </message>
    <message>
        <source>&amp;About Gramscope</source>
        <translation>&amp;Acerca de Gramscope</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Acerca de &amp;Qt</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. The translations were made by a language model.</source>
        <translation>Software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, sin garantía alguna. Las traducciones son obra de un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>&amp;Upgrade</source>
        <translation>A&amp;ctualizar</translation>
    </message>
    <message>
        <source>&amp;Fields from a Table…</source>
        <translation>Ca&amp;mpos de una tabla…</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Palabras clave</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>Documentos elegidos</translation>
    </message>
    <message>
        <source>&amp;Paste Text…</source>
        <translation>&amp;Pegar texto…</translation>
    </message>
    <message>
        <source>&amp;Settings and Sources…</source>
        <translation>Ajustes y f&amp;uentes…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::OpenBundleDialog</name>
    <message>
        <source>Open bundle</source>
        <translation>Abrir paquete</translation>
    </message>
    <message>
        <source>&amp;Unpack and open</source>
        <translation>&amp;Extraer y abrir</translation>
    </message>
    <message>
        <source>Unpack &amp;into:</source>
        <translation>E&amp;xtraer en:</translation>
    </message>
    <message>
        <source>Licence: %1</source>
        <translation>Licencia: %1</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::OptionBar</name>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>What is listed</source>
        <translation>Lo que se enumera</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distinguir mayúsculas</translation>
    </message>
    <message>
        <source>Tell capitals and small letters apart</source>
        <translation>Distinguir entre mayúsculas y minúsculas</translation>
    </message>
    <message>
        <source>How the query is read</source>
        <translation>Cómo se lee la consulta</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PasteDialog</name>
    <message>
        <source>Paste text</source>
        <translation>Pegar texto</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Texto pegado</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Paste or type the text here.</source>
        <translation>Pegue o escriba aquí el texto.</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>&amp;Search It</source>
        <translation>&amp;Buscar en él</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PathEdit</name>
    <message>
        <source>Place</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Choose a place</source>
        <translation>Elija una ubicación</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PlanPage</name>
    <message>
        <source>Roughly %1 on disk, and %2 while it is built.</source>
        <translation>Aprox. %1 en disco, y %2 durante la creación.</translation>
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
        <translation>Como en todos los archivos</translation>
    </message>
    <message>
        <source>Encoding of &amp;this file:</source>
        <translation>Codificación de &amp;este archivo:</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ProgressView</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>Quedan aprox. %1 s</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>Quedan aprox. %1 min</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Cancelando…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::QueryBox</name>
    <message>
        <source>Query</source>
        <translation>Consulta</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::QueryPage</name>
    <message>
        <source>Run a query to see how its index answers it.</source>
        <translation>Ejecute una consulta para ver cómo la responde su índice.</translation>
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
        <translation>Caso a&amp;nterior</translation>
    </message>
    <message>
        <source>&amp;Next Hit</source>
        <translation>Caso &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Join Wrapped Lines</source>
        <translation>&amp;Unir líneas partidas</translation>
    </message>
    <message>
        <source>Search for the selected text</source>
        <translation>Buscar el texto seleccionado</translation>
    </message>
    <message>
        <source>Double-click a hit, or press Enter on it, to read it here.</source>
        <translation>Haga doble clic en un caso, o presione Intro sobre él, para leerlo aquí.</translation>
    </message>
    <message>
        <source>Hit %1 of %2</source>
        <translation>Caso %1 de %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ReportDialog</name>
    <message>
        <source>Build report</source>
        <translation>Informe de creación</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ReportView</name>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Guessed</source>
        <translation>Conjeturado</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Dudoso</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Reparado</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Dañado</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Every file was read as it is.</source>
        <translation>Todos los archivos se leyeron tal cual.</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>Todas las notas</translation>
    </message>
    <message>
        <source>Change the settings…</source>
        <translation>Cambiar los ajustes…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::RereadDialog</name>
    <message>
        <source>Read A&amp;gain</source>
        <translation>&amp;Volver a leer</translation>
    </message>
    <message>
        <source>Before: %1
Now: %2</source>
        <translation>Antes: %1
Ahora: %2</translation>
    </message>
    <message>
        <source>Settings and sources</source>
        <translation>Ajustes y fuentes</translation>
    </message>
    <message>
        <source>This corpus does not know where its sources are. Choose all of them, and it is built again from those.</source>
        <translation>Este corpus no sabe dónde están sus fuentes. Elíjalas todas, y se construirá de nuevo con ellas.</translation>
    </message>
    <message>
        <source>The corpus is built again from these, with the settings below. Documents that you removed stay out, unless you change this list.</source>
        <translation>El corpus se construye de nuevo con estas fuentes y los ajustes de abajo. Los documentos que quitó quedan fuera, salvo que cambie esta lista.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ResultView</name>
    <message>
        <source>Nothing found</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>La búsqueda falló</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Upgrade the corpus</source>
        <translation>Actualizar el corpus</translation>
    </message>
    <message>
        <source>%1: %2 found</source>
        <translation>%1: %2 encontrados</translation>
    </message>
    <message>
        <source>Leave the rows unsorted</source>
        <translation>Dejar las filas sin ordenar</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::RowCopier</name>
    <message>
        <source>The rows could not be copied.</source>
        <translation>No se pudieron copiar las filas.</translation>
    </message>
    <message>
        <source>Only %1 rows can be copied at once. Export writes them all.</source>
        <translation>Solo se pueden copiar %1 filas a la vez. Al exportar se escriben todas.</translation>
    </message>
    <message>
        <source>Rows copied: %1</source>
        <translation>Filas copiadas: %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ScopeBar</name>
    <message>
        <source>Saved</source>
        <translation>Guardados</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>Todos los documentos</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>Documentos elegidos</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>%1 out of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Stop words</source>
        <translation>Palabras vacías</translation>
    </message>
    <message>
        <source>Without %1 stop words</source>
        <translation>Sin %1 palabras vacías</translation>
    </message>
    <message>
        <source>Show all words</source>
        <translation>Mostrar todas las palabras</translation>
    </message>
    <message>
        <source>Hide the %1 commonest</source>
        <translation>Ocultar las %1 más frecuentes</translation>
    </message>
    <message>
        <source>Hide those in a file…</source>
        <translation>Ocultar las de un archivo…</translation>
    </message>
    <message>
        <source>The stop words could not be read.</source>
        <translation>No se pudieron leer las palabras vacías.</translation>
    </message>
    <message>
        <source>Save this choice…</source>
        <translation>Guardar esta selección…</translation>
    </message>
    <message>
        <source>Forget “%1”</source>
        <translation>Olvidar «%1»</translation>
    </message>
    <message>
        <source>Save the subcorpus</source>
        <translation>Guardar el subcorpus</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>The subcorpus could not be saved.</source>
        <translation>No se pudo guardar el subcorpus.</translation>
    </message>
    <message>
        <source>Part of a name, field=value, year=1900..1950, year&gt;=1900 or @saved. A minus before a term excludes it.</source>
        <translation>Parte de un nombre, campo=valor, year=1900..1950, year&gt;=1900 o @guardado. Un signo menos ante un término lo excluye.</translation>
    </message>
    <message>
        <source>Hide function words</source>
        <translation>Ocultar palabras funcionales</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SearchBar</name>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Saved and recent queries</source>
        <translation>Consultas guardadas y recientes</translation>
    </message>
    <message>
        <source>Forget this query</source>
        <translation>Olvidar esta consulta</translation>
    </message>
    <message>
        <source>Save this query</source>
        <translation>Guardar esta consulta</translation>
    </message>
    <message>
        <source>&amp;Clear History</source>
        <translation>&amp;Borrar historial</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Build the query token by token, from lists</source>
        <translation>Construir la consulta token a token, con listas</translation>
    </message>
    <message>
        <source>Forget this query and its marks?</source>
        <translation>¿Olvidar esta consulta y sus marcas?</translation>
    </message>
    <message>
        <source>Lines marked in this corpus: %1</source>
        <translation>Líneas marcadas en este corpus: %1</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Olvidar</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SearchPane</name>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordancia</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Colocados</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>Show all hits of the query again</source>
        <translation>Volver a mostrar todos los casos de la consulta</translation>
    </message>
    <message>
        <source>Only “%1”</source>
        <translation>Solo «%1»</translation>
    </message>
    <message>
        <source>Near “%1”</source>
        <translation>Cerca de «%1»</translation>
    </message>
    <message>
        <source>This pane cannot search the corpus</source>
        <translation>Este panel no puede buscar en el corpus</translation>
    </message>
    <message>
        <source>Build the index</source>
        <translation>Crear índice</translation>
    </message>
    <message>
        <source>Upgrade the corpus</source>
        <translation>Actualizar el corpus</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SessionFile</name>
    <message>
        <source>Queries and layout could not be saved. %1</source>
        <translation>No se pudieron guardar las consultas y la disposición. %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SettingEditor</name>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>One a line</source>
        <translation>Una entrada por línea</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>De un archivo…</translation>
    </message>
    <message>
        <source>The file could not be read.</source>
        <translation>No se pudo leer el archivo.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SettingsForm</name>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Perfil</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SharingButton</name>
    <message>
        <source>Same Settings</source>
        <translation>Mismos ajustes</translation>
    </message>
    <message>
        <source>Read files and cut words as another corpus does, or as a colleague does</source>
        <translation>Leer archivos y separar palabras como otro corpus, o como un colega</translation>
    </message>
    <message>
        <source>Take from a &amp;Corpus…</source>
        <translation>Tomar de un &amp;corpus…</translation>
    </message>
    <message>
        <source>Take from a &amp;File…</source>
        <translation>Tomar de un &amp;archivo…</translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation>&amp;Guardar como archivo…</translation>
    </message>
    <message>
        <source>The settings could not be read.</source>
        <translation>No se pudieron leer los ajustes.</translation>
    </message>
    <message>
        <source>The settings are those of %1.</source>
        <translation>Los ajustes son los de %1.</translation>
    </message>
    <message>
        <source>The settings could not be saved.</source>
        <translation>No se pudieron guardar los ajustes.</translation>
    </message>
    <message>
        <source>The settings are those of %1. %2</source>
        <translation>Los ajustes son los de %1. %2</translation>
    </message>
    <message>
        <source>The settings were saved as %1.</source>
        <translation>Los ajustes se guardaron como %1.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SourceList</name>
    <message>
        <source>Files and folders</source>
        <translation>Archivos y carpetas</translation>
    </message>
    <message>
        <source>Add f&amp;older…</source>
        <translation>Añadir car&amp;peta…</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>Añadir arc&amp;hivos…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Añadir carpeta</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Añadir archivos</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SourcesPage</name>
    <message>
        <source>Sources</source>
        <translation>Fuentes</translation>
    </message>
    <message>
        <source>Add the files and folders to search, or drop them here.</source>
        <translation>Añada los archivos y carpetas en los que buscar, o arrástrelos aquí.</translation>
    </message>
    <message>
        <source>Gramscope reads plain text, DOCX, ODT, EPUB, PDF, HTML, XML and TEI, CSV, JSON Lines, CoNLL-U, vertical text, Leipzig corpora, word lists and n-gram counts, also inside archives.</source>
        <translation>Gramscope lee texto plano, DOCX, ODT, EPUB, PDF, HTML, XML y TEI, CSV, JSON Lines, CoNLL-U, texto vertical, corpus de Leipzig, listas de palabras y frecuencias de n-gramas, también dentro de archivos comprimidos.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::StatusLine</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>En el carácter %1: %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::StripPlot</name>
    <message>
        <source>Hits across the corpus</source>
        <translation>Casos a lo largo del corpus</translation>
    </message>
    <message>
        <source>Click to read at that place</source>
        <translation>Haga clic para leer en ese punto</translation>
    </message>
    <message>
        <source>%1 at %2 of the text</source>
        <translation>%1 en el %2 del texto</translation>
    </message>
    <message>
        <source>From start to end; the tallest column is %1</source>
        <translation>Del principio al final; la columna más alta es %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SyntaxCard</name>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Try an example:</source>
        <translation>Pruebe un ejemplo:</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TextView</name>
    <message>
        <source>Text of the document</source>
        <translation>Texto del documento</translation>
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
        <translation>Atributo</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>is</source>
        <translation>es</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>no es</translation>
    </message>
    <message>
        <source>starts with</source>
        <translation>empieza por</translation>
    </message>
    <message>
        <source>ends with</source>
        <translation>termina en</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>contiene</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Case and accents</source>
        <translation>Mayúsculas y acentos</translation>
    </message>
    <message>
        <source>exactly</source>
        <translation>exactamente</translation>
    </message>
    <message>
        <source>any case</source>
        <translation>sin mayúsculas</translation>
    </message>
    <message>
        <source>any accents too</source>
        <translation>ni acentos</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>Cuántas veces</translation>
    </message>
    <message>
        <source>once</source>
        <translation>una vez</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>up to 3 times</source>
        <translation>hasta 3 veces</translation>
    </message>
    <message>
        <source>once or more</source>
        <translation>una vez o más</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>cualquier número</translation>
    </message>
    <message>
        <source>Add token</source>
        <translation>Añadir token</translation>
    </message>
    <message>
        <source>Add to last</source>
        <translation>Añadir al último</translation>
    </message>
    <message>
        <source>One sentence</source>
        <translation>Una oración</translation>
    </message>
    <message>
        <source>Ask this of the last token too</source>
        <translation>Pedir esto también al último token</translation>
    </message>
    <message>
        <source>any token</source>
        <translation>cualquier token</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TopBar</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>A&amp;delante</translation>
    </message>
    <message>
        <source>&amp;Reader</source>
        <translation>&amp;Lector</translation>
    </message>
    <message>
        <source>&amp;Insight</source>
        <translation>Análi&amp;sis</translation>
    </message>
    <message>
        <source>Charts of the indexes at work</source>
        <translation>Gráficos de los índices en acción</translation>
    </message>
    <message>
        <source>Pane</source>
        <translation>Panel</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TrialModel</name>
    <message>
        <source>Answers</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>Creación</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>same</source>
        <translation>iguales</translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed</source>
        <translation>
            <numerusform>%Ln distinta</numerusform>
            <numerusform>%Ln distintas</numerusform>
        </translation>
    </message>
    <message>
        <source>too few</source>
        <translation>muy pocas</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Each query&apos;s total and first page, against those of the index that was current then.</source>
        <translation>El total y la primera página de cada consulta, frente a los del índice que se usaba entonces.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TrialTable</name>
    <message>
        <source>Trials</source>
        <translation>Pruebas</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TuningPane</name>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Rebuild the index with the selected trial&apos;s settings. You can go on searching meanwhile.</source>
        <translation>Volver a crear el índice con los ajustes de la prueba seleccionada. Mientras tanto puede seguir buscando.</translation>
    </message>
    <message>
        <source>Malformed queries left out: %1.</source>
        <translation>Consultas mal formadas omitidas: %1.</translation>
    </message>
    <message>
        <source>The trials could not be kept with the corpus. %1</source>
        <translation>No se pudieron guardar las pruebas con el corpus. %1</translation>
    </message>
    <message>
        <source>Factors are against the current settings, and lower is better.</source>
        <translation>Los factores son relativos a los ajustes actuales; cuanto menores, mejor.</translation>
    </message>
    <message>
        <source>The selected trial is the fastest that fits. Its index of the whole corpus takes about %1.</source>
        <translation>La prueba seleccionada es la más rápida que cabe. Su índice de todo el corpus ocupa aprox. %1.</translation>
    </message>
    <message>
        <source>No trial fits. The selected one is the smallest, at about %1 for the whole corpus.</source>
        <translation>Ninguna prueba cabe. La seleccionada es la más pequeña: aprox. %1 para todo el corpus.</translation>
    </message>
    <message>
        <source>Apply settings that change answers?</source>
        <translation>¿Aplicar ajustes que cambian las respuestas?</translation>
    </message>
    <message>
        <source>Queries answered differently in the trial: %1.</source>
        <translation>Consultas con respuesta distinta en la prueba: %1.</translation>
    </message>
    <message>
        <source>The new index is in use.</source>
        <translation>El nuevo índice está en uso.</translation>
    </message>
    <message>
        <source>Cancelled. The index is as it was.</source>
        <translation>Cancelado. El índice queda como estaba.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::VerifyDialog</name>
    <message>
        <source>Verify corpus</source>
        <translation>Verificar corpus</translation>
    </message>
    <message>
        <source>Not verified yet.</source>
        <translation>Aún sin verificar.</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparar</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Daños</translation>
    </message>
    <message>
        <source>The corpus is whole.</source>
        <translation>El corpus está íntegro.</translation>
    </message>
    <message>
        <source>The corpus is damaged. Repair builds the damaged parts again.</source>
        <translation>El corpus está dañado. Al reparar se vuelven a crear las partes dañadas.</translation>
    </message>
    <message>
        <source>The corpus is damaged beyond repair. Build it again from its files.</source>
        <translation>El corpus tiene daños irreparables. Vuelva a crearlo desde sus archivos.</translation>
    </message>
    <message>
        <source>The corpus was repaired.</source>
        <translation>Se reparó el corpus.</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Or drop files, a folder or a corpus on this window.</source>
        <translation>O arrastre archivos, una carpeta o un corpus a esta ventana.</translation>
    </message>
    <message>
        <source>Explore text as you type</source>
        <translation>Explore textos mientras escribe</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>New corpus…</source>
        <translation>Nuevo corpus…</translation>
    </message>
    <message>
        <source>Index your own files and folders</source>
        <translation>Indexe sus propios archivos y carpetas</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>Probar el ejemplo</translation>
    </message>
    <message>
        <source>The King James Bible, ready to search</source>
        <translation>La Biblia del rey Jacobo, lista para consultar</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>A corpus that was built before</source>
        <translation>Un corpus ya creado</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Biblioteca…</translation>
    </message>
    <message>
        <source>All your corpora</source>
        <translation>Todos sus corpus</translation>
    </message>
    <message>
        <source>Paste text…</source>
        <translation>Pegar texto…</translation>
    </message>
    <message>
        <source>Search what is on the clipboard</source>
        <translation>Buscar en lo que hay en el portapapeles</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WordGraph</name>
    <message>
        <source>Graph of collocates</source>
        <translation>Grafo de colocados</translation>
    </message>
    <message>
        <source>The nearer, the stronger. Choose a word to go on from it.</source>
        <translation>Cuanto más cerca, más fuerte. Elija una palabra para seguir desde ella.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>%1: score %2, %3 before, %4 after</source>
        <translation>%1: puntuación %2, %3 antes, %4 después</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WordOrderView</name>
    <message>
        <source>In the trie of word order %1</source>
        <translation>En el trie con orden de palabras %1</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>Como se escribió</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Workspace</name>
    <message>
        <source>Tuning</source>
        <translation>Optimización</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Palabras clave</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
</context>
</TS>
