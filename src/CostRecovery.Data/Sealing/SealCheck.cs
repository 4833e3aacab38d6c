using CostRecovery.Data.Storage;

namespace CostRecovery.Data.Sealing;

/// <param name="Head">Empty if nothing is sealed.</param>
public sealed record SealFindings(ChainHead Head, IReadOnlyList<string> Faults, IReadOnlyList<string> Notes);

/// <summary>A head of the seals that was noted outside the database.</summary>
/// <param name="Keeper">Completes "… records change 12".</param>
public sealed record NotedHead(ChainHead Head, string Keeper);

/// <summary>Proves that the seals are an unbroken chain that the office signed, and that every row has one.</summary>
/// <param name="office">The books whose keys and anchors are trusted. What is checked may be a copy of them.</param>
public sealed class SealCheck(BooksContext db, Books office, IProgress<string>? progress)
{
    private readonly List<string> faults = [];
    private readonly List<string> notes = [];
    private readonly SealedRows rows = new(db);

    /// <summary>Each key that has signed, with the first change that it sealed.</summary>
    private readonly List<(byte[] Key, ChangeSeal First)> signers = [];
    private SealLink previous = SealLink.None;

    public SealFindings Run(IEnumerable<NotedHead> noted)
    {
        db.Scan(db.Table<ChangeSeal>().OrderBy(seal => seal.Sequence), Check);
        if (previous == SealLink.None && db.HasRowsToSeal())
        {
            return new SealFindings(ChainHead.Empty, [Sealer.SealsAreGone(office)], Notes: []);
        }

        CheckSignatureOfPrevious();
        CheckSigners();
        faults.AddRange(noted.Where(each => !db.SealsPassThrough(each.Head)).Select(WhyBroken));
        faults.AddRange(rows.Differences(progress));
        return new SealFindings(previous.Head, faults, notes);
    }

    private void Check(ChangeSeal seal)
    {
        if (seal.Sequence != previous.Head.Length + 1 || seal.Hash != seal.HashAfter(previous))
        {
            faults.Add($"The seal of change {seal.Sequence}, or the one before it, was altered, forged or removed.");
        }

        // A signature vouches for all before it, so only a key's last needs checking.
        if (!seal.PublicKey.SequenceEqual(previous.PublicKey))
        {
            CheckSignatureOfPrevious();
            if (!signers.Exists(signer => signer.Key.SequenceEqual(seal.PublicKey)))
            {
                signers.Add((seal.PublicKey, seal with { Contents = [] }));
            }
        }

        if (seal.IsOpening)
        {
            notes.Add($"The books were sealed as they stood on {seal.Recorded.PacificDate().Iso()}, by {seal.Author}.");
        }

        if (SealContents.Read(seal.Contents) is { } contents)
        {
            faults.AddRange(rows.Add(seal, contents));
        }

        previous = SealLink.Of(seal);
    }

    private void CheckSignatureOfPrevious()
    {
        if (previous != SealLink.None && !previous.IsSigned())
        {
            faults.Add($"The seal of change {previous.Head.Length} does not bear its key's signature.");
        }
    }

    private void CheckSigners()
    {
        var trusted = office.Keys.Trusted();

        // Nodes of an earlier release share a database without sharing a key, and go on so until controls are on.
        var mustBeTrusted = !office.Database.IsShared || db.HasRows(typeof(ControlSwitch));
        foreach (var (key, first) in signers)
        {
            var fingerprint = SigningKey.FingerprintOf(key);
            var signer =
                $"The key {fingerprint}, which first sealed change {first.Sequence} "
                + $"({first.Author}, {first.Recorded.Iso()}),";
            var unknown =
                $"{signer} is not in {office.Keys.Folder}. If it is the office's, copy its file there, or put there "
                + $"its public key ('costrecovery key --fingerprint {fingerprint}'), as signing-{fingerprint}.pem. "
                + "Otherwise someone else has rewritten or added to the books.";
            var isTrusted = trusted.Exists(each => each.SequenceEqual(key));
            if (!isTrusted)
            {
                (trusted.Count > 0 && mustBeTrusted ? faults : notes).Add(unknown);
            }
            else if (signers.Count > 1)
            {
                notes.Add($"{signer} is one of {signers.Count} that have signed these books.");
            }
        }
    }

    private string WhyBroken(NotedHead noted) =>
        previous.Head.Length < noted.Head.Length
            ? $"The seals' end is cut off. They stop at change {previous.Head.Length}, "
                + $"but {noted.Keeper} records change {noted.Head.Length}."
            : $"The seal of change {noted.Head.Length} is not the one that {noted.Keeper} records. "
                + "The seals were rewritten at or before it.";
}
