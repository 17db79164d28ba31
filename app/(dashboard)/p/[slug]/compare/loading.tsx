export { PageSkeleton as default } from '@/app/_shell/page-skeleton';
