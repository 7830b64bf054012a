package archive

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"runtime"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/dev/xlsxgen"
	"terraform-provider-coreplan/internal/document"
)

// forged is an archive in which each file holds content, whatever its header says.
func forged(t *testing.T, content string, headers ...zip.FileHeader) string {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	var packed, out bytes.Buffer
	packer, err := flate.NewWriter(&packed, flate.BestSpeed)
	must(err)
	_, err = packer.Write([]byte(content))
	must(err)
	must(packer.Close())
	w := zip.NewWriter(&out)
	for _, header := range headers {
		header.Method = zip.Deflate
		header.CompressedSize64 = uint64(packed.Len())
		file, err := w.CreateRaw(&header)
		must(err)
		_, err = file.Write(packed.Bytes())
		must(err)
	}
	must(w.Close())
	return out.String()
}

func readA(raw string) (string, error) {
	a, err := Open(raw, document.NewOrigin("f", ""))
	if err != nil {
		return "", err
	}
	return a.Read("a")
}

func TestFindsFilesInAnyCase(t *testing.T) {
	t.Parallel()
	raw := xlsxgen.Zip(map[string]string{"/A": "first", "b": "second"})
	got, err := readA(raw)
	if got != "first" || err != nil || Size(raw) != len("firstsecond") {
		t.Errorf("got %q and %v, of %d bytes", got, err, Size(raw))
	}
}

// It is not parallel, since it counts what the process allocates.
func TestRefusesBeforeMemoryIsSpent(t *testing.T) {
	sized := func(name string, size uint64) zip.FileHeader {
		return zip.FileHeader{Name: name, UncompressedSize64: size}
	}
	whole := xlsxgen.Zip(map[string]string{"a": "text"})
	for name, c := range map[string]struct{ raw, want string }{
		"too large":          {forged(t, "", sized("a", document.MaxBytes+1)), "f: this file unpacks to more than 256 MiB"},
		"too large together": {forged(t, "", sized("a", 1), sized("b", document.MaxBytes)), "unpacks to more than"},
		"a sum that wraps":   {forged(t, "", sized("a", 2), sized("b", 1<<64-1)), "unpacks to more than"},
		"larger than said":   {forged(t, strings.Repeat(" ", 32<<20), sized("a", 10)), `damaged: "a" in it cannot be unpacked`},
		"smaller than said":  {forged(t, "x", sized("a", 10)), "cannot be unpacked"},
		"encrypted":          {forged(t, "", zip.FileHeader{Name: "a", Flags: encryptedFlag}), "without a password"},
		"one name twice":     {forged(t, "", sized("a", 0), sized("A", 0)), `holds "A" twice`},
		"missing":            {forged(t, "", sized("b", 0)), `lacks "a"`},
		"cut short":          {whole[:len(whole)/2], "cut short"},
		"too many files":     {fileMark + strings.Repeat(entryMark, mostFiles+1), "more than 100,000 files"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := readA(c.raw)
		runtime.ReadMemStats(&after)
		spent := after.TotalAlloc - before.TotalAlloc
		if !strings.Contains(fmt.Sprint(err), c.want) || spent > 1<<20 {
			t.Errorf("%s: got %v after %d bytes; want %s", name, err, spent, c.want)
		}
	}
}

func TestEachReadingCounts(t *testing.T) {
	t.Parallel()
	a, err := Open(xlsxgen.Zip(map[string]string{"a": "text"}), document.NewOrigin("f", ""))
	if err != nil {
		t.Fatal(err)
	}
	a.spent = document.MaxBytes - len("text")
	_, first := a.Read("a")
	_, second := a.Read("a")
	if first != nil || second == nil {
		t.Errorf("got %v, and then %v", first, second)
	}
}

func TestNamesOutsideUnicodeStayApart(t *testing.T) {
	t.Parallel()
	inUnicode := func(plain, name string) zip.FileHeader {
		field := binary.LittleEndian.AppendUint32([]byte{1}, crc32.ChecksumIEEE([]byte(plain)))
		size := byte(len(field) + len(name))
		return zip.FileHeader{Name: plain, Extra: slices.Concat([]byte("up"), []byte{size, 0}, field, []byte(name))}
	}
	stale := inUnicode("old.kml", "старый.kml")
	stale.Name = "new.kml"
	var packed bytes.Buffer
	files := zip.NewWriter(&packed)
	for _, header := range []zip.FileHeader{inUnicode(".kml", "Дома.kml"), inUnicode(".kml", "線.kml"), {Name: "\x84.kml"}, {Name: "\x8b.kml"}, stale} {
		if _, err := files.CreateHeader(&header); err != nil {
			t.Fatal(err)
		}
	}
	files.Close()
	a, err := Open(packed.String(), document.NewOrigin("f", ""))
	if err != nil {
		t.Fatal(err)
	}
	testenv.MustEqual(t, "names", []string{"Дома.kml", "線.kml", "\x84.kml", "\x8b.kml", "new.kml"}, a.Names(), nil)
}
