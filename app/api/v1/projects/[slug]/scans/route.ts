import { route } from '@/app/api/_lib/route';
import { afterUpload } from '@/lib/server/after-upload';
import { MAX_SCAN_BYTES, scanUploadSchema } from '@/lib/server/scan-upload';
import { acceptUpload, uploadOutcomeSchema } from '@/lib/store/scans/accept-upload';

export const POST = route(
  {
    permission: 'scan:upload',
    summary: 'Upload a scan: 201 when it becomes the latest, 200 when it is older or from another branch',
    body: scanUploadSchema,
    maxBytes: MAX_SCAN_BYTES,
    gzip: true,
    response: uploadOutcomeSchema,
    status: 201,
  },
  async ({ project, body }) => {
    const outcome = await acceptUpload(project.id, body);
    await afterUpload(project.id);
    return outcome.latest ? outcome : Response.json(outcome);
  },
);
