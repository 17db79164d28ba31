import { route } from '@/app/api/_lib/route';
import { idSchema } from '@/lib/reports/api-schema';
import { deleteUpload } from '@/lib/store/reports/uploads';

export const DELETE = route(
  { permission: 'report:delete', summary: 'Delete an upload and its builds', params: idSchema },
  ({ project, params }) => deleteUpload(project.id, params.id),
);
