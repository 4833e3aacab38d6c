using System.Security.Cryptography;
using System.Text;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>Encrypts whatever holds a payee's account number, by AES-256-GCM, under a key that is kept outside the database.</summary>
internal sealed class Vault(Office office, BooksContext db)
{
    private const int KeyBytes = 32;
    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    private byte[]? key;

    /// <param name="binding">Needed again to open it, so that a sealed value cannot be moved to another record.</param>
    public byte[] Seal(byte[] plain, string binding)
    {
        using var cipher = new AesGcm(Key(mayCreate: true), TagBytes);
        var box = new byte[NonceBytes + TagBytes + plain.Length];
        RandomNumberGenerator.Fill(box.AsSpan(0, NonceBytes));
        cipher.Encrypt(
            box.AsSpan(0, NonceBytes),
            plain,
            box.AsSpan(NonceBytes + TagBytes),
            box.AsSpan(NonceBytes, TagBytes),
            Encoding.UTF8.GetBytes(binding)
        );
        return box;
    }

    public byte[] Open(byte[] box, string binding, string what) =>
        TryOpen(box, binding)
        ?? throw new RefusedException(
            $"{what} cannot be decrypted: it was altered, or {office.KeyFile} is not the key that it was stored under."
        );

    public byte[]? TryOpen(byte[] box, string binding)
    {
        using var cipher = new AesGcm(Key(mayCreate: false), TagBytes);
        try
        {
            var plain = new byte[Math.Max(0, box.Length - NonceBytes - TagBytes)];
            cipher.Decrypt(
                box.AsSpan(0, NonceBytes),
                box.AsSpan(NonceBytes + TagBytes),
                box.AsSpan(NonceBytes, TagBytes),
                plain,
                Encoding.UTF8.GetBytes(binding)
            );
            return plain;
        }
        catch (Exception error) when (error is CryptographicException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    /// <summary>A key is made only by a writing transaction, so never by two at once.</summary>
    private byte[] Key(bool mayCreate)
    {
        if (key is not null)
        {
            return key;
        }

        var file = new FileInfo(office.KeyFile);
        if (file is { Exists: true, Length: > 0 })
        {
            key = new byte[KeyBytes];
            return
                Convert.TryFromBase64String(File.ReadAllText(file.FullName).Trim(), key, out var length)
                && length == KeyBytes
                ? key
                : throw new RefusedException(
                    $"{file.FullName} does not hold a key: that is {KeyBytes} bytes in base64."
                );
        }

        if (!mayCreate || (!file.Exists && db.NeedsKey()))
        {
            throw new RefusedException(
                $"The key {file.FullName} is missing. Put it back. If it is lost for good, put an empty file there and enter the payees' bank details again."
            );
        }

        file.Directory!.Create();
        file.Delete();
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var output = file.Open(options);
        output.Write(
            Encoding.ASCII.GetBytes(Convert.ToBase64String(key = RandomNumberGenerator.GetBytes(KeyBytes)) + "\n")
        );
        output.Flush(flushToDisk: true);
        return key;
    }
}
