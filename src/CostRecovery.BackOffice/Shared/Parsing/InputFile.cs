using System.Text;
using System.Text.Unicode;

namespace CostRecovery.BackOffice.Importing;

/// <summary>A file that is small enough to hold.</summary>
public sealed record InputFile(string Name, byte[] Content)
{
    internal static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static InputFile Load(string path, string name, int limitMegabytes) =>
        !File.Exists(path) || new FileInfo(path).Length > limitMegabytes * 1_000_000L
            ? throw new BadInputException(
                new Problem(
                    path,
                    null,
                    null,
                    File.Exists(path) ? $"the file is larger than {limitMegabytes} MB" : "there is no such file"
                )
            )
            : new InputFile(name, File.ReadAllBytes(path));

    /// <summary>By its byte order mark, or else as UTF-8 if it is that, or else as Windows-1252.</summary>
    public string Text()
    {
        using var reader = new StreamReader(
            new MemoryStream(Content),
            Utf8.IsValid(Content) ? Encoding.UTF8 : Windows1252
        );
        return reader.ReadToEnd();
    }
}
