namespace CostRecovery.App.Web;

public sealed record Limits(int UploadMegabytes, int RequestsPerMinute, int SignInsPerMinute)
{
    public long UploadBytes => UploadMegabytes * 1_000_000L;
}
