// Package archive opens zip archives within the limit on a topology's size.
//
// The sizes that an archive declares are added up before anything is unpacked, and no
// file is unpacked past its declared size, so a false one costs no more than a true one.
package archive

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"terraform-provider-coreplan/internal/document"
)

// mostFiles bounds the directory, which takes several times its own size in memory.
const mostFiles = 100_000

// The signatures of a file, and of its entry in the directory.
const (
	fileMark  = "PK\x03\x04"
	entryMark = "PK\x01\x02"
)

const encryptedFlag = 1

// Archive is an open zip archive.
type Archive struct {
	origin *document.Origin
	names  []string
	files  map[string]*zip.File // by key
	size   int                  // of all files, as declared
	spent  int                  // what has been unpacked, since a file may be read more than once
}

// Is reports whether the bytes of a file start as a zip archive does.
func Is(raw string) bool { return strings.HasPrefix(raw, fileMark) }

// Open reads the directory of an archive. It refuses one that unpacks past the limit.
func Open(raw string, origin *document.Origin) (*Archive, error) {
	if strings.Count(raw, entryMark) > mostFiles {
		return nil, document.Errorf(origin.Place(), "this archive holds more than %s files, which is the limit. Save the topology in a file of its own.", document.Count(mostFiles))
	}
	a := &Archive{origin: origin, files: map[string]*zip.File{}}
	directory, err := zip.NewReader(strings.NewReader(raw), int64(len(raw)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name is used as a path
		return nil, a.damaged("it is cut short, or its list of contents cannot be read")
	}
	for _, file := range directory.File {
		if file.UncompressedSize64 > uint64(document.MaxBytes-a.size) {
			return nil, a.tooLarge()
		}
		a.size += int(file.UncompressedSize64)
		if file.Mode()&fs.ModeDir != 0 {
			continue
		}
		name := nameOf(file)
		if a.Has(name) {
			return nil, a.damaged("it holds " + document.Quote(name) + " twice")
		}
		a.names = append(a.names, name)
		a.files[Key(name)] = file
	}
	return a, nil
}

// Size is the bytes that a file unpacks to, or its own if it is no archive that opens.
func Size(raw string) int {
	if !Is(raw) {
		return len(raw)
	}
	a, err := Open(raw, document.NewOrigin("", ""))
	if err != nil {
		return len(raw)
	}
	return a.size
}

// Key is a name as programs compare it: in any case, and with either slash.
func Key(name string) string {
	name = strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/")
	if !utf8.ValidString(name) { // it is in some code page, whose letters would all become one
		return name
	}
	return strings.ToLower(name)
}

// nameOf prefers Info-ZIP's extra field for a name in Unicode. GDAL writes that, and leaves out of the plain name all that is not Western.
func nameOf(file *zip.File) string {
	const unicodePath, header, version = 0x7075, 4, 1
	order := binary.LittleEndian
	for extra := file.Extra; len(extra) >= header; {
		end := min(header+int(order.Uint16(extra[2:])), len(extra))
		start := order.AppendUint32([]byte{version}, crc32.ChecksumIEEE([]byte(file.Name)))
		if name, isCurrent := bytes.CutPrefix(extra[header:end], start); order.Uint16(extra) == unicodePath && isCurrent && len(name) > 0 {
			return string(name)
		}
		extra = extra[end:]
	}
	return file.Name
}

// Names lists the files, in the archive's order.
func (a *Archive) Names() []string { return a.names }

// Has reports whether there is a file of that name.
func (a *Archive) Has(name string) bool { return a.files[Key(name)] != nil }

// Read unpacks one file.
func (a *Archive) Read(name string) (string, error) {
	file := a.files[Key(name)]
	if file == nil {
		return "", a.damaged("it lacks " + document.Quote(name))
	}
	if file.Flags&encryptedFlag != 0 {
		return "", document.Errorf(a.origin.Place(), "this file is encrypted. Save a copy without a password.")
	}
	a.spent += int(file.UncompressedSize64)
	if a.spent > document.MaxBytes {
		return "", a.tooLarge()
	}
	content, err := unpack(file)
	if err != nil {
		return "", a.damaged(document.Quote(name) + " in it cannot be unpacked")
	}
	return content, nil
}

// unpack relies on package zip, whose reader fails as soon as it passes the declared size.
func unpack(file *zip.File) (string, error) {
	packed, err := file.Open()
	if err != nil {
		return "", err
	}
	defer packed.Close()
	var content strings.Builder
	content.Grow(int(file.UncompressedSize64))
	_, err = io.Copy(&content, packed)
	return content.String(), err
}

func (a *Archive) damaged(how string) error {
	return document.Errorf(a.origin.Place(), "this file is damaged: %s. Copy it again, or open it in the program that made it and save it anew.", how)
}

func (a *Archive) tooLarge() error {
	return document.Errorf(a.origin.Place(), "this file unpacks to more than %d MiB, which is the limit. Split the network, or remove the data that coreplan does not use.", document.MaxBytes>>20)
}
