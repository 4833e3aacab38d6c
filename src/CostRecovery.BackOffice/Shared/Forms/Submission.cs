using System.Text;

namespace CostRecovery.BackOffice.Forms;

/// <summary>A filled-in form, from a page or the API.</summary>
/// <param name="Key">
/// Makes sending it twice harmless. Each rendering of a form has its own, and a program chooses its own.
/// </param>
public sealed record Submission(Actor Sender, IReadOnlyDictionary<string, string> Texts, string? Key = null)
{
    public IReadOnlyList<InputFile> Attachments { get; init; } = [];

    /// <summary>Rows of the gas-portfolio table that come with a start-up claim.</summary>
    public IReadOnlyList<InputFile> Portfolio { get; init; } = [];

    /// <summary>The sender means to add a row, so replacing one would be a slip.</summary>
    public bool MustBeNew { get; init; }

    /// <summary>
    /// A person will read the warnings. Some take a pass over the whole book, which a program would pay for in vain.
    /// </summary>
    public bool IsAttended { get; init; } = true;

    /// <summary>Does the work unless this key has done it, and gives the id of what it made either way.</summary>
    internal string Once(Change change, string purpose, Func<string> work)
    {
        if (Key is null)
        {
            return work();
        }

        var fingerprint = Fingerprint(purpose);
        var sent = change
            .Db.Table<KeyedRequest>()
            .Where(request => request.Author == change.Author && request.Key == Key);
        if (change.LookUp(sent, (KeyedRequest request) => request.Key == Key) is [var earlier])
        {
            if (earlier.Fingerprint != fingerprint)
            {
                throw new ConflictException(
                    $"This was already sent with other values, and stored as {earlier.Outcome}. "
                        + "Nothing more was stored. To make a second record, send it anew."
                );
            }

            return earlier.Outcome;
        }

        var outcome = work();
        change.Add(new KeyedRequest(change.Author, Key, fingerprint, outcome));
        return outcome;
    }

    public string Fingerprint(string purpose)
    {
        var fields = Texts
            .Where(text => text.Value.Length > 0)
            .OrderBy(text => text.Key, StringComparer.Ordinal)
            .SelectMany(text => new[] { text.Key, text.Value });
        var fileHashes = Attachments.Concat(Portfolio).Select(file => Files.HashOf(file.Content));
        var parts = fields.Concat(fileHashes.Order(StringComparer.Ordinal)).Prepend(purpose);
        var joined = string.Concat(parts.Select(part => $"{part.Length}:{part}"));
        return Files.HashOf(Encoding.UTF8.GetBytes(joined));
    }
}
