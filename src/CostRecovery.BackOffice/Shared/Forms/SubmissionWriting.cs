namespace CostRecovery.BackOffice.Shared.Forms;

internal static class SubmissionWriting
{
    /// <summary>Does a form's work in one transaction, unless the same form has done it already.</summary>
    public static string WriteOnce(this Submission form, Office office, string purpose, Func<Change, string> work) =>
        office.Books.Write(form.Sender.Name, change => form.Once(change, purpose, () => work(change)));
}
